import type { ParsedPage } from 'ngx-seo-head/internal/html';

export type BodyElement = NonNullable<ParsedPage['body']>;

/** A run of text, or one element that shows something with no text. */
export interface Block {
  /** For an element, the attributes that tell it from others of its kind. */
  text: string;
  /** `heading` is the text of an `<h1>`. A `widget` is a form control or a drawing. */
  kind: 'text' | 'heading' | 'media' | 'widget';
  /** A hash of the names of the elements that hold it. */
  place: number;
  /** It stands where a site has its header, menus and footer. */
  isFrame: boolean;
  /** It belongs to a spinner or a skeleton, or says that something is loading. */
  isPlaceholder: boolean;
}

export interface Body {
  blocks: Block[];
  /** Something outside the frame shows that data is still to come. */
  isLoading: boolean;
  /** How Angular made the page: `ssr` for a request, `ssg` in a build. */
  serverContext: string | undefined;
}

/** Where an element stands. */
interface Position {
  place: number;
  inMain: boolean;
  /** In the component of a route. */
  inRoute: boolean;
  /** In something that may have a header and a footer of its own. */
  inSection: boolean;
  inLandmark: boolean;
  inHeading: boolean;
  inButton: boolean;
  inPlaceholder: boolean;
}

const UNREAD = /^(script|style|noscript|template)$/;
const MEDIA = /^(img|video|audio|iframe|embed|object|canvas)$/;
const WIDGET = /^(input|textarea|select|svg)$/;
const SECTION = /^(main|article|section|li)$|card$/;
const LANDMARK = /(^|-)(header|footer|aside|navbar|toolbar|topbar|sidebar)$/;
const LANDMARK_ROLE = /^(banner|contentinfo|navigation)$/;
/** In a longer name, "placeholder" is usually that of a form control. */
const PLACEHOLDER = /spinner|skeleton|shimmer|\bload(er|ing)\b|\splaceholder(-glow|-wave)?(\s|$)/i;
/** An ellipsis says "wait" in most languages. */
const WAITING = /^loading\b|(…|\.\.\.)$/i;

export function attributeOf({ attrs }: BodyElement, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

/** What a body shows, in the order of the document. */
export function readBody(body: BodyElement | undefined): Body {
  const found: { text: string; kind: Block['kind']; at: Position }[] = [];
  const placeholders: Position[] = [];
  let serverContext: string | undefined;
  let [hasMain, hasRoute] = [false, false];

  // A stack, as a page can nest deeper than a function can recurse.
  const stack: [node: BodyElement | string, parent: Position][] = [];
  const pushChildren = ({ childNodes }: BodyElement, at: Position): void => {
    const children: typeof stack = [];
    let followsOutlet = false;
    for (const child of childNodes) {
      if ('value' in child) children.push([child.value, at]);
      if (!('tagName' in child)) continue;
      // The router puts a route's component after its outlet.
      const isRouted: boolean = followsOutlet && child.tagName.includes('-');
      children.push([child, isRouted ? { ...at, inRoute: true } : at]);
      hasRoute ||= isRouted;
      followsOutlet = child.tagName === 'router-outlet';
    }
    while (children.length) stack.push(children.pop()!);
  };
  if (body) pushChildren(body, TOP);

  while (stack.length) {
    const [node, parent] = stack.pop()!;
    if (typeof node === 'string') {
      // A button's label is no content, but a gallery may have each image in one.
      const text = parent.inButton ? '' : node.trim();
      if (!text) continue;
      const isWaiting = text.length < 70 && WAITING.test(text);
      const at = isWaiting ? { ...parent, inPlaceholder: true } : parent;
      if (isWaiting) placeholders.push(at);
      found.push({ text, kind: at.inHeading ? 'heading' : 'text', at });
      continue;
    }
    if (UNREAD.test(node.tagName)) continue;
    const at = enter(node, parent);
    hasMain ||= at.inMain;
    serverContext ??= attributeOf(node, 'ng-server-context');
    if (at.inPlaceholder && !parent.inPlaceholder && !at.inButton) placeholders.push(at);
    const kind = kindOf(node);
    if (kind === 'media' || (kind && !at.inButton)) found.push({ text: identify(node), kind, at });
    if (kind !== 'widget' && !MEDIA.test(node.tagName)) pushChildren(node, at);
  }

  const isFrame = (at: Position): boolean =>
    at.inLandmark || (hasMain && !at.inMain) || (hasRoute && !at.inRoute);
  return {
    blocks: found.map(({ text, kind, at }) => ({
      text,
      kind,
      place: at.place,
      isFrame: isFrame(at),
      isPlaceholder: at.inPlaceholder,
    })),
    isLoading: !placeholders.every(isFrame),
    serverContext,
  };
}

const TOP: Position = {
  place: 0,
  inMain: false,
  inRoute: false,
  inSection: false,
  inLandmark: false,
  inHeading: false,
  inButton: false,
  inPlaceholder: false,
};

function enter(element: BodyElement, parent: Position): Position {
  const { tagName } = element;
  const role = attributeOf(element, 'role') ?? '';
  const isLandmark =
    tagName === 'nav' || LANDMARK_ROLE.test(role) || (!parent.inSection && LANDMARK.test(tagName));
  // An image's classes say how it loads, and its file and text what it shows.
  const names =
    tagName === 'img' ? identify(element) : `${tagName} ${attributeOf(element, 'class') ?? ''}`;
  return {
    place: placeOf(tagName, parent.place),
    inMain: parent.inMain || tagName === 'main' || role === 'main',
    inRoute: parent.inRoute,
    inSection: parent.inSection || SECTION.test(tagName),
    inLandmark: parent.inLandmark || isLandmark,
    inHeading: parent.inHeading || tagName === 'h1',
    inButton: parent.inButton || tagName === 'button',
    inPlaceholder:
      parent.inPlaceholder ||
      role === 'progressbar' ||
      attributeOf(element, 'aria-busy') === 'true' ||
      PLACEHOLDER.test(names),
  };
}

function placeOf(tagName: string, parent: number): number {
  let sum = parent + 1;
  for (let at = 0; at < tagName.length; at++) sum = Math.imul(sum, 31) + tagName.charCodeAt(at);
  return sum >>> 0;
}

function kindOf(element: BodyElement): 'media' | 'widget' | undefined {
  if (MEDIA.test(element.tagName) || attributeOf(element, 'style')?.includes('url('))
    return 'media';
  const isWidget = WIDGET.test(element.tagName) && attributeOf(element, 'type') !== 'hidden';
  return isWidget ? 'widget' : undefined;
}

/** A video's source and a drawing's shapes stand in its children. */
function identify(element: BodyElement): string {
  const first = element.childNodes.find((child) => 'tagName' in child);
  return [...element.attrs, ...(first?.attrs ?? [])]
    .filter(({ name }) =>
      /^(src|srcset|data-src|data|alt|style|name|formcontrolname|id|d)$/.test(name),
    )
    .reduce((text, { value }) => `${text} ${value.slice(-200)}`, element.tagName);
}
