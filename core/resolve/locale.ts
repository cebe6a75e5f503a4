import type { Layer } from '../model/layer';

/** Open Graph's spelling: a language and a territory, the likeliest where none is given. */
export function ogLocale(locale: string): string | undefined {
  const [, language, script = '', given] = /^([a-z]+)(-[A-Z][a-z]{3})?(?:-([A-Z]{2}))?/.exec(
    locale,
  )!;
  const territory = given ?? likely(language + script)?.region;
  // A language such as Esperanto has only "the world", which is a number.
  return territory && isNaN(+territory) ? `${language}_${territory}` : undefined;
}

/** What a head says of the attributes of `<html>`. */
export function htmlAttributes(head: Layer): { lang: string | undefined; dir: string | undefined } {
  const lang = head.get('locale')?.locale;
  const dir = head.get('dir')?.dir;
  if (dir !== 'locale') return { lang, dir };
  const isRtl = /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/.test((lang && likely(lang)?.script) ?? '');
  return { lang, dir: lang && (isRtl ? 'rtl' : 'ltr') };
}

function likely(locale: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(locale).maximize();
  } catch {
    return undefined;
  }
}
