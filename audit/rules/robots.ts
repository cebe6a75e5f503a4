import { quote, type Rule } from '../page';

const KNOWN =
  /^(all|none|(no)?(index|follow)|no(snippet|archive|cache|translate|imageindex)|indexifembedded|max-(snippet|video-preview): ?(-1|\d+)|max-image-preview: ?(none|standard|large))$/;

/** A date may hold commas of its own, so it runs up to the next thing that begins like a rule. */
const EXPIRY = /unavailable_after:(.*?)(?=,\s*(?:no(?!v)|max-|index|follow|all)|$)/i;

export const robotsInvalid: Rule = {
  severity: 'error',
  check(page, report) {
    for (const tag of page.meta('robots', 'googlebot')) {
      const expiry = EXPIRY.exec(tag.value)?.[1];
      if (expiry !== undefined && isNaN(Date.parse(expiry.trim()))) {
        report(
          `unavailable_after has ${quote(expiry)}, which is no date. Write it as 2030-12-31.`,
          tag,
        );
      }
      const rules = tag.value
        .replace(EXPIRY, '')
        .toLowerCase()
        .split(',')
        .map((rule) => rule.trim());
      for (const rule of rules.filter(Boolean)) {
        if (!KNOWN.test(rule)) {
          report(
            `${quote(rule)} is no robots rule, and will be ignored. Use rules such as noindex, nofollow or max-snippet:50, with commas between them.`,
            tag,
          );
        } else if (rules.includes(`no${rule}`)) {
          report(
            `The robots tag says both ${rule} and no${rule}, and the stricter wins. Keep one.`,
            tag,
          );
        }
      }
    }
  },
};
