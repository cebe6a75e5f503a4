const WORDS =
  'urls?|uri|loc|links?|pages?|paths?|routes?|address(es)?|adressen?|seiten?|pfade?|p[aá]gin(as?|e)';
const NAME = new RegExp(`^(top )?(${WORDS})$`, 'i');
const MENTION = new RegExp(`(^|\\s)(${WORDS})(\\s|:?$)`, 'i');

/** Whether a header is the usual name for a column of URLs, such as `URL` or `Top pages`. */
export function namesUrls(header: string): boolean {
  return NAME.test(header);
}

/** Whether a header has such a name in it, as `Old URL` and `Landing page` have. */
export function mentionsUrls(header: string): boolean {
  return MENTION.test(header);
}
