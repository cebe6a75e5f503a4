import { runInInjectionContext, untracked, type Injector } from '@angular/core';
import { isRecord, hasValue, type SeoFields } from 'ngx-seo-head/internal';
import type { OptionsReader, SeoPlugin, Translate } from '../state/plugin';
import { warnOfErasedTexts } from '../warnings/erased-texts';

declare const ngDevMode: unknown;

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

/** Translates the texts of the app's configuration. `translator` runs when the first is read. */
export function translation(
  translator: () => (text: string) => string,
  injector: Injector,
  reader: OptionsReader,
): SeoPlugin {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    translator = warnOfErasedTexts(translator, reader);
  const create = (): Translate => {
    try {
      return translateFields(runInInjectionContext(injector, translator));
    } catch (cause) {
      // With no translator, each text is refused: a key is no text.
      return translateFields(() => {
        throw cause;
      });
    }
  };
  let translate: Translate | undefined;
  return {
    name: 'withTranslation',
    field: 'the texts',
    translate: (...args) => (translate ??= untracked(create))(...args),
  };
}

function translateFields(translate: (text: string) => string): Translate {
  return (given, source, refuse) => {
    if (!isRecord(given)) return given;
    const fields = { ...given };
    const each = (names: string[], change: (value: unknown, name: string) => unknown): void => {
      for (const name of names.filter((name) => hasValue(given[name]))) {
        const value = given[name];
        fields[name] = Array.isArray(value)
          ? value.map((entry) => change(entry, name))
          : change(value, name);
      }
    };
    const text = (value: unknown, name: string): unknown => {
      try {
        return typeof value === 'string' && hasValue(value) ? translate(value) : value;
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
