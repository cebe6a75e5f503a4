import { RENDERED_ROOT } from '../server-response';
import { charactersOf, NOT_TEXT } from './sent-text';

const MAIN = 'main, [role=main]';
const OUTLET = 'router-outlet:not([name])';
const NOT_CONTENT =
  'textarea, select, nav, [role=navigation], dialog, [role=dialog], [role=alertdialog], [popover]';
/** What a layout puts around each page. */
const FRAME = 'header, footer, aside, [role=banner], [role=contentinfo]';

/**
 * The texts of the page's own content that show now, without their spaces. It enters no shadow
 * root, so the inspector's own text is not among them.
 */
export function shownTexts(document: Document): string[] {
  const { element, isLayout } = contentOf(document);
  const skipped = [NOT_TEXT, NOT_CONTENT, ...(isLayout ? [FRAME] : [])].join();
  const texts: string[] = [];
  const visit = (parent: Element): void => {
    const style = getComputedStyle(parent);
    // What is fixed floats over the content, as a cookie banner does.
    if (isHidden(style) || (style.position === 'fixed' && parent !== element)) return;
    const isClosed = parent.matches('details:not([open])');
    for (const node of Array.from(parent.childNodes)) {
      if (isClosed && node.nodeName !== 'SUMMARY') continue;
      if (node instanceof Element && !node.matches(skipped)) visit(node);
      if (node instanceof Text && style.visibility !== 'hidden')
        texts.push(charactersOf(node.data));
    }
  };
  visit(element);
  return texts.filter(Boolean);
}

/** Narrows the app down to its page, so that a large header and footer can't hide an empty one. */
function contentOf(document: Document): { element: Element; isLayout: boolean } {
  const root = document.querySelector(RENDERED_ROOT) ?? document.body;
  const routed = routedIn(mainIn(root) ?? root) ?? routedIn(root);
  const main = mainIn(routed ?? root);
  if (main) return { element: main, isLayout: false };
  return { element: routed ?? root, isLayout: !routed || !!routed.querySelector(OUTLET) };
}

function mainIn(parent: Element): Element | undefined {
  return Array.from(parent.querySelectorAll(MAIN)).find((it) => !isHidden(getComputedStyle(it)));
}

/** The router puts its component after the outlet, and a comment after both. With no component, the comment comes first. */
function routedIn(parent: Element): Element | undefined {
  const next = parent.querySelector(OUTLET)?.nextSibling;
  return next instanceof Element ? next : undefined;
}

/** A box of one pixel holds text for screen readers alone. */
function isHidden({ display, contentVisibility, width, height }: CSSStyleDeclaration): boolean {
  return (
    display === 'none' || contentVisibility === 'hidden' || (width === '1px' && height === '1px')
  );
}
