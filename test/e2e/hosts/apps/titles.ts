import { inject, Injectable } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { provideRouter, TitleStrategy, type RouterStateSnapshot } from '@angular/router';
import { SeoMetaService } from 'ngx-seo-head';
import { shopRoutes, type Hosts } from '../host';
import { JOURNAL, note } from '../journal';

const GERMAN: Record<string, string> = { 'nav.shop': 'Laden', 'nav.cart': 'Korb' };

@Injectable()
abstract class NotingStrategy extends TitleStrategy {
  readonly #journal = inject(JOURNAL);

  constructor() {
    super();
    note('create TitleStrategy');
  }

  updateTitle(snapshot: RouterStateSnapshot) {
    const title = this.buildTitle(snapshot) ?? '';
    this.#journal.push(`updateTitle ${title}`);
    this.write(title);
  }

  protected abstract write(title: string): void;
}

@Injectable()
class GermanStrategy extends NotingStrategy {
  readonly #title = inject(Title);

  protected write(key: string) {
    this.#title.setTitle(GERMAN[key] ?? key);
  }
}

@Injectable()
class SuffixStrategy extends NotingStrategy {
  readonly #title = inject(Title);

  protected write(title: string) {
    this.#title.setTitle(`${title} | Shop`);
  }
}

@Injectable()
class PatchingStrategy extends NotingStrategy {
  readonly #seo = inject(SeoMetaService);

  protected write(title: string) {
    this.#seo.patch({ title: `${title} | Shop` });
  }
}

/** Apps with a `TitleStrategy` of their own. */
export const titleHosts: Hosts = {
  'title-keys': (component) => ({
    providers: [
      provideRouter(
        shopRoutes(component, {
          path: 'shop',
          title: 'nav.shop',
          children: [{ path: 'basket', title: 'nav.cart', component }],
        }),
      ),
      { provide: TitleStrategy, useClass: GermanStrategy },
    ],
  }),
  'title-suffix': (component) => ({
    providers: [
      provideRouter(shopRoutes(component)),
      { provide: TitleStrategy, useClass: SuffixStrategy },
    ],
  }),
  'title-patch': (component, hasLibrary) => ({
    providers: [
      provideRouter(shopRoutes(component)),
      { provide: TitleStrategy, useClass: hasLibrary ? PatchingStrategy : SuffixStrategy },
    ],
  }),
};
