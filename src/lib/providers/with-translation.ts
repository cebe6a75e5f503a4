import { isRecord, isSaid, type SeoFields } from 'ngx-seo-head/internal';
import { SEO_TRANSLATE, type Translate } from '../head/tokens';
import type { SeoFeature } from './provide-seo';

const TEXTS: (keyof SeoFields)[] = [
  'title',
  'titleTemplate',
  'description',
  'keywords',
  'imageAlt',
  'ogTitle',
  'ogDescription',
  'twitterTitle',
  'twitterDescription',
  'twitterImageAlt',
];
const MEDIA: (keyof SeoFields)[] = ['image', 'ogImage', 'ogVideo', 'twitterImage'];

/**
 * Translates the texts that people read in `Route.title`, route data, path config and the defaults.
 * `translator` runs once, in an injection context. The function that it gives follows signals.
 */
export function withTranslation(translator: () => (text: string) => string): SeoFeature {
  const useFactory = (): Translate => {
    try {
      return translateFields(translator());
    } catch (cause) {
      // With no translator, each text is refused: a key is no text.
      return translateFields(() => {
        throw cause;
      });
    }
  };
  return { providers: [{ provide: SEO_TRANSLATE, useFactory }] };
}

function translateFields(translate: (text: string) => string): Translate {
  return (given, source, refuse) => {
    if (!isRecord(given)) return given;
    const fields = { ...given };
    const each = (names: string[], change: (value: unknown, name: string) => unknown): void => {
      for (const name of names.filter((name) => isSaid(given[name]))) {
        const value = given[name];
        fields[name] = Array.isArray(value)
          ? value.map((entry) => change(entry, name))
          : change(value, name);
      }
    };
    const text = (value: unknown, name: string): unknown => {
      try {
        return typeof value === 'string' && isSaid(value) ? translate(value) : value;
      } catch (cause) {
        refuse(`the translation of ${name}`, source, cause);
        return undefined;
      }
    };
    each(TEXTS, text);
    each(MEDIA, (file, name) =>
      isRecord(file) ? { ...file, alt: text(file['alt'], name) } : file,
    );
    return fields;
  };
}
