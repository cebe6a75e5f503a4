import { hasValue, isRecord, language, text } from 'ngx-seo-head/internal';

/** One language's entry of `slugs`: one parameter's value, or values by parameter, where `''` is none. */
export type Slug = string | Record<string, string>;

const isGiven = (value: unknown): boolean => value !== false && hasValue(value);
const textOf = (value: unknown): string => (isGiven(value) ? text(value) : '');

/**
 * Checks a page's `slugs`, and gives them by hreflang code. A wrong one costs only its language.
 * @param codes The site's languages. A CMS may have others too.
 */
export function readSlugs(
  slugs: object,
  codes: string[],
  refuse: (cause: unknown) => void,
): Map<string, Slug> {
  const read = new Map<string, Slug>();
  for (const [code, slug] of Object.entries(slugs)) {
    try {
      if (!isGiven(slug)) continue;
      const values = isRecord(slug) && Object.entries(slug).map(([name, it]) => [name, textOf(it)]);
      read.set(language(code), values ? Object.fromEntries(values) : text(slug));
    } catch (cause) {
      refuse(cause);
    }
  }

  // Whether `pt-BR` is the site's `pt` is not ours to guess.
  const lacking = codes.filter((code) => !read.has(code) && !(code in slugs));
  for (const code of read.keys()) {
    const meant = lacking.find((own) => code.startsWith(`${own}-`) || own.startsWith(`${code}-`));
    if (meant && !codes.includes(code))
      refuse(`"${code}" is no language of withLocales. Give its slug as "${meant}"`);
  }
  return read;
}
