import { inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TranslocoService } from '@jsverse/transloco';
import { withTranslation } from 'ngx-seo-head';
import { asapScheduler, map, observeOn } from 'rxjs';

export const transloco = withTranslation(() => {
  const service = inject(TranslocoService);
  const loaded = toSignal(service.selectTranslation().pipe(map(() => service.getActiveLang())));
  // A scope may load while a template renders, where no signal may change.
  const event = toSignal(service.events$.pipe(observeOn(asapScheduler)));
  return (text) => {
    event();
    const language = loaded();
    if (!language) return text.includes(' ') ? text : '';
    const isKey = typeof service.getTranslation(language)[text] === 'string';
    return isKey ? service.translate(text, {}, language) : text;
  };
});
