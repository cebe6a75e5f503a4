import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { SeoDirective } from 'ngx-seo-head';
import { Cart } from './cart/cart';
import { text } from './text';

/** The shell. `appSeo` applies `data.seo` and `data.robots` of whichever routes are active. */
@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet, SeoDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header appSeo>
      <a class="brand" routerLink="/">{{ text.site.name }}</a>
      <nav [attr.aria-label]="text.nav.main">
        <a routerLink="/lamps" routerLinkActive="active">{{ text.nav.lamps }}</a>
        <a routerLink="/blog" routerLinkActive="active">{{ text.nav.blog }}</a>
        <a routerLink="/about" routerLinkActive="active">{{ text.nav.about }}</a>
        <a routerLink="/cart" routerLinkActive="active">
          {{ text.nav.cart }} <span class="count">{{ cart.count() }}</span>
        </a>
      </nav>
    </header>
    <main><router-outlet /></main>
    <footer>
      <p>{{ text.site.note }}</p>
      <nav [attr.aria-label]="text.nav.footer">
        <a routerLink="/about">{{ text.nav.about }}</a>
        <a routerLink="/delivery">{{ text.nav.delivery }}</a>
      </nav>
    </footer>
  `,
})
export class App {
  protected readonly text = text;
  protected readonly cart = inject(Cart);
}
