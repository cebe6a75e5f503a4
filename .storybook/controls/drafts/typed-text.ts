import { date } from '../../../core/read/values';

/** What typed text stands for, or why it stands for nothing. */
export interface Understood {
  value?: unknown;
  refusal?: string;
  /** Tells of a part that is not used. */
  note?: string;
}

export function readNumber(text: string): Understood {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
    return { refusal: 'Write the number in digits alone, with no comma, space or unit.' };
  }
  if (/^[+-]?0\d/.test(text)) return { refusal: 'A number would lose its leading zero.' };
  return isExact(Number(text))
    ? { value: Number(text) }
    : { refusal: 'A number of this size would be rounded.' };
}

export function isExact(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

export function readDate(text: string): Understood {
  try {
    return { value: date(text) };
  } catch {
    return {
      refusal: /^\d{4}-\d\d-\d\d$/.test(text)
        ? 'The calendar has no such day.'
        : 'Write year-month-day, as `2026-03-04`, or with a time, as `2026-03-04T09:30Z`.',
    };
  }
}

/** A host as people paste it with no scheme: `www.shop.example`, or `shop.example/lamps`. */
const BARE_HOST = /^(www\.|localhost([:/]|$)|[\w-]+(\.[\w-]+)+(:\d+|\/))/i;

/** Gives the path, query and fragment that a browser would hand to the router. */
export function readAddress(text: string): Understood {
  const given = BARE_HOST.test(text) ? `https://${text}` : text;
  const url = URL.parse(given, 'http://playground.invalid');
  if (!url?.protocol.startsWith('http') || /^https?:(?!\/\/)/i.test(given)) {
    return { refusal: 'Write a path, as `/lamps?page=2`, or the whole URL of a page.' };
  }
  const address = url.pathname.replace(/^\/+/, '/') + url.search + url.hash;
  try {
    decodeURIComponent(address);
  } catch {
    return { refusal: "Angular's router can't decode a `%` here. Write a percent sign as `%25`." };
  }
  if (/[()]/.test(url.pathname)) {
    return { refusal: "Angular's router takes brackets for an outlet. Write `%28` and `%29`." };
  }
  return url.hostname === 'playground.invalid'
    ? { value: address }
    : { value: address, note: `Read as \`${address}\`. The host comes from \`siteUrl\`.` };
}
