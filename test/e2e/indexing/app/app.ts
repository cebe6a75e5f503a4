import { provideHttpClient, withFetch } from '@angular/common/http';
import { Component } from '@angular/core';
import {
  provideRouter,
  RouterLink,
  RouterOutlet,
  withComponentInputBinding,
} from '@angular/router';
import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';
import { hydration } from '../../../../docs/examples/indexing/care-page';
import { SITE, type Release } from './release';
import { routesOf } from './routes';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <header>
      <a routerLink="/"><img src="/photos/shop.jpg" alt="Shop" width="60" height="32" /></a>
      <nav>
        @for (path of menu; track path) {
          <a [routerLink]="['/', path]">{{ path }}</a>
        }
        <a routerLink="/ja" lang="ja">日本語</a>
      </nav>
    </header>
    <router-outlet />
    <footer>
      <p>
        We make each lamp by hand in our workshop in Leeds, and send it anywhere in Europe. Delivery
        is free above 50 euros, and each lamp has a warranty of five years.
      </p>
      @for (path of footer; track path) {
        <a [routerLink]="['/', path]">{{ path }}</a>
      }
      <small>© Shop Ltd, 4 Mill Lane, Leeds. All rights reserved.</small>
    </footer>
  `,
})
export class App {
  protected readonly menu = ['lamps', 'offers', 'gifts', 'bulbs', 'gallery', 'guides', 'news'];
  protected readonly footer = ['about', 'workshop', 'trade', 'stores', 'care', 'help', 'contact'];
}

export const providersOf = (release: Release) => [
  // It brings event replay too.
  hydration,
  provideHttpClient(withFetch()),
  provideRouter(routesOf(release), withComponentInputBinding()),
  provideSeoMetaRouting(),
  provideSeo({ siteUrl: SITE, defaults: { title: 'Shop', image: '/photos/shop.jpg' } }),
];
