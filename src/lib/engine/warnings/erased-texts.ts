import { isPlatformServer } from '@angular/common';
import {
  ApplicationRef,
  DestroyRef,
  inject,
  Injector,
  NgZone,
  PLATFORM_ID,
  runInInjectionContext,
} from '@angular/core';
import { hasValue } from 'ngx-seo-head/internal';
import { SEO_OPTIONS } from '../../queue/tokens';
import type { OptionsReader } from '../state/plugin';

type TranslateText = (text: string) => string;

/** How long no text must have been translated, in milliseconds. Some apps are never stable. */
const WAIT = { whenStable: 250, atMost: 5000 };

/**
 * Wraps a translator, to warn once of each text that it leaves blank. For development builds.
 *
 * A translator also gives blanks while its language loads, which Angular may not know of. So a blank
 * counts only once another text has a translation, or if it lasts and its text reads like no key.
 */
export function warnOfErasedTexts(
  translator: () => TranslateText,
  { refusalLog, warningLog }: OptionsReader,
): () => TranslateText {
  return () => {
    const translate = translator();
    if (isPlatformServer(inject(PLATFORM_ID))) return translate;
    const injector = inject(Injector);
    const zone = inject(NgZone);
    const unreported = new Set<string>();
    const reported = new Set<string>();

    const check = (hasLasted: boolean): void => {
      const results = [...unreported].map((text) => ({ text, result: attempt(translate, text) }));
      const isLoaded = results.some(({ text, result }) => hasValue(result) && result !== text);
      const erased = results.filter(({ result }) => !hasValue(result)).map(({ text }) => text);
      const isSure = isLoaded || (hasLasted && erased.some((text) => text.includes(' ')));
      if (!erased.length || !isSure) return;
      for (const text of erased) {
        unreported.delete(text);
        reported.add(text);
        const message = `withTranslation gave no text for ${JSON.stringify(text)}, so it is left out of the head. If it is a key, add it to the language's texts. If not, return it unchanged, as in \`texts[text] ?? text\`.`;
        warningLog.textErased(text, { rule: 'translation-erased', message });
        if (!isTurnedOff(injector)) console.warn(`ngx-seo-head: translation-erased: ${message}`);
      }
    };

    let timers: ReturnType<typeof setTimeout>[] = [];
    const cancel = (): void => {
      timers.forEach(clearTimeout);
      timers = [];
    };
    const checkLater = (): void => {
      cancel();
      const own = timers;
      // Outside the zone, a timer doesn't keep the app from being stable.
      const after = (wait: number, run: () => void): unknown =>
        own === timers && own.push(zone.runOutsideAngular(() => setTimeout(run, wait)));
      after(WAIT.atMost, () => check(true));
      after(0, async () => {
        await injector.get(ApplicationRef).whenStable();
        after(WAIT.whenStable, () => check(false));
      });
    };
    inject(DestroyRef).onDestroy(cancel);

    return (text) => {
      if (!reported.has(text)) unreported.add(text);
      checkLater();
      const result = translate(text);
      if (!hasValue(result)) refusalLog.noteBlank(text);
      return result;
    };
  };
}

/** A text whose translation throws is reported as refused, so it counts as kept here. */
function attempt(translate: TranslateText, text: string): string {
  try {
    return translate(text);
  } catch {
    return text;
  }
}

function isTurnedOff(injector: Injector): boolean {
  const given = injector.get(SEO_OPTIONS, null);
  const options = typeof given === 'function' ? runInInjectionContext(injector, given) : given;
  const warnings = options?.warnings;
  return warnings === false || !!warnings?.ignore?.includes?.('translation-erased');
}
