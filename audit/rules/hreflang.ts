import { normalUrl } from 'ngx-seo-head/internal';
import { quote, type Rule } from '../page';
import { isOffWeb } from '../web-url';
import { LANGUAGES, REGIONS } from './iso-codes';

function isAccepted(code: string): boolean {
  const [, language, region] = /^([a-z]{2})(?:-[a-z]{4})?(?:-([a-z]{2}))?$/.exec(code) ?? [];
  return !!language && LANGUAGES.includes(language) && (!region || REGIONS.includes(region));
}

export const hreflangCode: Rule = {
  severity: 'error',
  check(page, report) {
    for (const tag of page.alternates) {
      const code = tag.attrs['hreflang'];
      if (code.toLowerCase() === 'x-default' || isAccepted(code.toLowerCase())) continue;
      report(
        `Google ignores the hreflang ${quote(code)}. Use x-default, or an ISO 639-1 language with an optional script and ISO 3166-1 region, such as de, en-GB or zh-Hant.`,
        tag,
      );
    }
  },
};

/** Google asks for the link, but reads the others without it. */
export const hreflangNoSelf: Rule = {
  severity: 'warning',
  indexableOnly: true,
  check({ url, canonicals, alternates }, report) {
    const self = canonicals[0]?.value ?? url;
    if (!self || !alternates.length) return;
    // What is no http(s) URL has an error of its own, and may be meant for this page.
    if (isOffWeb(self) || alternates.some(({ value }) => isOffWeb(value))) return;
    const own = normalUrl(self, url);
    if (alternates.some(({ value }) => normalUrl(value, url) === own)) return;
    report(
      `The hreflang links leave out the page itself. Add ${quote(self)} under its own language.`,
      alternates[0],
    );
  },
};
