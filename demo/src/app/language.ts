import { Location } from '@angular/common';
import { computed, inject, Injectable } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { filter, map } from 'rxjs';
import { LanguageCode } from '../api/model';
import { de } from './text/de';
import { en } from './text/en';

const GERMAN_ROOT = /^\/de(?=$|[/;?#])/;

/** The language of the page, which its URL alone decides: German under /de, else English. */
@Injectable({ providedIn: 'root' })
export class Language {
  private readonly router = inject(Router);
  private readonly url = toSignal(
    this.router.events.pipe(
      filter((event) => event instanceof NavigationEnd),
      map((event) => event.urlAfterRedirects),
    ),
    { initialValue: inject(Location).path() },
  );

  readonly code = computed<LanguageCode>(() => (GERMAN_ROOT.test(this.url()) ? 'de' : 'en'));
  readonly text = computed(() => ({ en, de })[this.code()]);

  /** The same page in the other language. */
  readonly other = computed(() => {
    const path = this.url().replace(GERMAN_ROOT, '');
    const [code, name] =
      this.code() === 'en' ? (['de', 'Deutsch'] as const) : (['en', 'English'] as const);
    return { code, name, url: this.router.parseUrl(this.link(path, code)) };
  });

  link(path: string, code = this.code()): string {
    return code === 'en' ? path : `/de${path.replace(/^\/(?=$|[?#])/, '')}`;
  }

  price(euros: number): string {
    return euros.toLocaleString(this.text().locale, { style: 'currency', currency: 'EUR' });
  }

  date(iso: string): string {
    return new Date(iso).toLocaleDateString(this.text().locale, {
      dateStyle: 'long',
      timeZone: 'UTC',
    });
  }
}
