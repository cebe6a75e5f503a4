import { isRightToLeft } from 'ngx-seo-head/internal';

const RIGHT_TO_LEFT =
  /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Thaa}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Adlm}\p{sc=Rohg}]/u;

/**
 * A text runs as its first letter does. On a right-to-left page, one that begins with a Latin name
 * still runs from the right.
 */
export function directionOf(text: string, locale: string | undefined): 'ltr' | 'rtl' {
  const deciding = locale && isRightToLeft(locale) ? text : (/\p{L}/u.exec(text)?.[0] ?? '');
  return RIGHT_TO_LEFT.test(deciding) ? 'rtl' : 'ltr';
}
