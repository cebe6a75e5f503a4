import { decodeSegment } from 'ngx-seo-head/internal';

const MASK = '***';
/** A shorter value may be a word of the message itself. */
const MIN_BARE_LENGTH = 8;

/** A name, of a header or of a parameter, whose value is a secret whatever it looks like. */
const SECRET_NAME = /auth|bypass|cookie|key|pass|secret|session|share|sig|token/i;
const MIN_NAMED_LENGTH = 6;

/** Whether a header says where a request comes from or what it accepts, and lets nobody in. */
export function isPlainHeader(name: string): boolean {
  return /^(host|origin|referer|user-agent|accept.*|(x-)?forwarded.*|cache-control)$/i.test(name);
}

export interface Masks {
  /** Hides what can only be a secret, and leaves a site's URLs and texts as they are. */
  output(text: string): string;
  /** Also hides what may be one, as an error repeats arguments and what a server has said. */
  error(text: string): string;
}

type Replacement = [secret: string, shown: string];

/** Finds passwords and header values by their shape, so also in an argument that is malformed or misplaced. */
export function masksFor(args: string[]): Masks {
  const certain: Replacement[] = [];
  const likely: Replacement[] = [];
  const addLikely = (lead: string, secret: string): void => {
    // A message may quote only the first entry of a list, or the first sentence.
    for (const part of [secret, secret.split(/,|\. /)[0]])
      if (part) likely.push([lead + part, lead + MASK]);
    for (const part of [secret, ...secret.split(/[\s;]+/)])
      if (part.length >= MIN_BARE_LENGTH) likely.push([part, MASK]);
  };
  // A server may repeat what it was sent, in a title, a link or a redirect.
  const addEchoed = (name: string, secret: string): void => {
    if (!isSecret(name, secret)) return;
    for (const spelt of [secret, encodeURIComponent(secret), encodeURI(secret)])
      certain.push([spelt, MASK]);
  };
  for (const arg of args) {
    const text = arg.replace(/^--?[\w-]+[=\s]/, '').trim();
    const [, name, space, value] = /^([\w-]{2,}:)(?!\/\/|\d+(?:\/|$))(\s*)(.+)/s.exec(text) ?? [];
    if (value) addLikely(name + space, value);
    if (space) certain.push([text, name + space + MASK]);

    if (value && !isPlainHeader(name.slice(0, -1)))
      for (const part of partsOf(value)) addEchoed(name, part);
    for (const [pair, key, token] of parametersOf(text)) {
      if (SECRET_NAME.test(key) || isSecret(key, token)) certain.push([pair, `${key}=${MASK}`]);
      for (const spelt of [token, decodeSegment(token)]) addEchoed(key, spelt);
    }

    const login = loginOf(text);
    if (!login) continue;
    addEchoed('authorization', Buffer.from(decodeSegment(login)).toString('base64'));
    certain.push([`${login}@`, `${MASK}@`]);
    const colon = login.indexOf(':') + 1;
    if (colon) addLikely(login.slice(0, colon), login.slice(colon));
  }
  return { output: replacer(certain), error: replacer([...certain, ...likely]) };
}

/** A plain word may be one of the site's own, so it needs a telling name to count. */
function isSecret(name: string, value: string): boolean {
  if (SECRET_NAME.test(name)) return value.length >= MIN_NAMED_LENGTH;
  return value.length >= MIN_BARE_LENGTH && !/^\p{Lu}?\p{Ll}{1,15}$/u.test(value);
}

/** A header's value, the token after its scheme, and the value of each of its cookies. */
function partsOf(value: string): string[] {
  const cookies = value.split(/;\s*/).map((cookie) => cookie.replace(/^[^=]*=(?=[^=])/, ''));
  // A short cookie is a setting, such as `theme=light`.
  const long = cookies.filter(({ length }) => length >= MIN_BARE_LENGTH);
  return [value, value.replace(/^\w+\s+/, ''), ...long];
}

function parametersOf(text: string): RegExpExecArray[] {
  const [, query = ''] = /^https?:\/\/[^?#]*\?([^#]*)/i.exec(text) ?? [];
  return [...query.matchAll(/([^&=]+)=([^&]+)/g)];
}

/** What stands between a URL's scheme and its last `@`. One with no scheme must have a password. */
function loginOf(text: string): string | undefined {
  const [, scheme, login] = /^(.*?:\/\/|https?:?\/*)?(.+)@/is.exec(text) ?? [];
  if (!login) return undefined;
  if (!scheme) return /^[^\s/\\:]{2,}:\S/.test(login) ? login : undefined;
  if (!URL.canParse(text) || hasBrokenLogin(text)) return login;
  // Any later `@` is the path's or the query's.
  return /^[^/?#]+(?=@)/.exec(`${login}@`)?.[0];
}

/** Whether a `/`, `?` or `#` in a URL's password has made a part of its login pass for the host. */
export function hasBrokenLogin(url: string): boolean {
  const [, authority = '', rest = ''] = /:\/\/([^/?#\\]*)(.*)/s.exec(url) ?? [];
  return /[^/]@/.test(rest) && /@|^(?!localhost:)[^.:[]+:/.test(authority);
}

function replacer(replacements: Replacement[]): (text: string) => string {
  const longestFirst = [...replacements].sort(([a], [b]) => b.length - a.length);
  return (text) =>
    longestFirst.reduce((masked, [secret, shown]) => masked.replaceAll(secret, () => shown), text);
}
