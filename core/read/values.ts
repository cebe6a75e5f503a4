import { describeValue } from './explain';

declare const ngDevMode: unknown;
declare const ngServerMode: unknown;

const MAX_LENGTH = 1e6;

export const MAX_TAGS = 5000;
export const TOO_MANY_TAGS = 'over the limit of 5,000 tags a page';

export function fail(reason: string): never {
  throw new Error(reason);
}

export function expected(what: string, value: unknown): never {
  if (
    typeof ngDevMode === 'undefined' ||
    ngDevMode ||
    (typeof ngServerMode !== 'undefined' && ngServerMode)
  ) {
    fail(`expected ${what}, got ${describeValue(value)}`);
  }
  fail(
    `expected ${what}, got ${typeof value === 'string' ? `"${value.slice(0, 80)}"` : typeof value}`,
  );
}

/** Whether a field has a value: `false` counts, blank text does not. */
export function hasValue(value: unknown): boolean {
  return value !== undefined && value !== null && (typeof value !== 'string' || !!value.trim());
}

/** Whether a value is `false`, or what a CMS or an environment variable has in its place. */
export function isOff(value: unknown): boolean {
  return /^\s*(false|0|no|off)\s*$/i.test(value as string);
}

/** The entries of a list that hold something. A single value is a list of one. */
export function list(value: unknown): unknown[] {
  return (Array.isArray(value) ? value : [value]).filter(
    (entry) => entry !== false && hasValue(entry),
  );
}

/** Whether a value is an object of properties, unlike a list, a `URL` or a `Date`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return !!value && typeof value === 'object' && !Array.isArray(value) && !('toJSON' in value);
}

export function record(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : expected('an object', value);
}

export function limited(value: string): string {
  checkLength(value.length);
  return value;
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) fail('over the limit of 1 MB');
}

/** Text as given, less what an HTML parser would change on the way from the server. */
export function verbatim(value: unknown): string {
  const plain = (value as Partial<URL>)?.toJSON?.() ?? value;
  return typeof plain === 'string' || Number.isFinite(plain)
    ? limited(String(plain)).replace(/\r\n?|\0/g, (found) => (found === '\0' ? '' : '\n'))
    : expected('text', value);
}

/** Text on one line. No-break and ideographic spaces are typography, and stay. */
export function text(value: unknown): string {
  return verbatim(value)
    .replace(/[\0- ]+/g, ' ')
    .trim();
}

export function date(value: unknown): string {
  const iso = text(value).replace(' ', 'T');
  const day = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(iso)?.[0];
  // The round trip catches the days, such as 30 February, that `Date` rolls over.
  return day && !isNaN(Date.parse(iso)) && new Date(day).toJSON()?.startsWith(day)
    ? iso
    : expected('a Date or an ISO 8601 date', value);
}

/** A language tag in its usual letter case: `zh_hant_tw` gives `zh-Hant-TW`. */
export function language(value: unknown): string {
  const tag = text(value).toLowerCase().replaceAll('_', '-');
  return /^[a-z]+(-[a-z\d]+)*$/.test(tag)
    ? tag.replace(/-(\w\w\b|\w(?=\w{3}\b))/g, (part) => part.toUpperCase())
    : expected('a language such as en-US', value);
}

/** Takes a name, or the address of a profile or of one of its posts. */
export function handle(value: unknown): string {
  const given = text(value);
  const [, name] =
    /^(?:https?:\/\/)?(?:\w+\.)?(?:twitter|x)\.com\/(?:#!\/|.*screen_name=)?@?(\w+)/i.exec(given) ??
    [];
  return `@${name ?? given.replace(/^@/, '')}`;
}

export function statusCode(value: unknown): number {
  const code = text(value);
  return /^[2-5]\d\d$/.test(code) ? +code : expected('a code from 200 to 599', code);
}

export function notUrl(url: string): never {
  expected('an http(s) URL', url);
}

/** Like `new URL`, whose own error doesn't name the value, and which takes hosts that can't exist. */
export function parseUrl(url: string, base?: string): URL {
  try {
    const parsed = new URL(url, base);
    if (!parsed.protocol.startsWith('http') || hasHost(parsed)) return parsed;
  } catch {
    // Refused below.
  }
  notUrl(url);
}

/** A browser's parser takes `shop example`, and every parser `shop,example` and `shop..example`. */
export function hasHost({ hostname }: URL): boolean {
  return /^(\[|[\w-]+(\.[\w-]+)*\.?$)/.test(hostname);
}
