import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { SeoDirective } from 'ngx-seo-head';
import { Cart } from './cart/cart';
import { KeepFocus } from './keep-focus';
import { Language } from './language';
import { LanguageSwitcher } from './language-switcher';

/** The shell. `appSeo` applies `data.seo` and `data.robots` of whichever routes are active. */
@Component({
  selector: 'app-root',
  imports: [LanguageSwitcher, RouterLink, RouterLinkActive, RouterOutlet, SeoDirective],
  hostDirectives: [KeepFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header appSeo>
      <a class="brand" [routerLink]="language.home()">{{ text().site.name }}</a>
      <nav [attr.aria-label]="text().nav.main">
        <a [routerLink]="language.link('lamps')" routerLinkActive="active">{{
          text().nav.lamps
        }}</a>
        <a [routerLink]="language.link('blog')" routerLinkActive="active">{{ text().nav.blog }}</a>
        <a [routerLink]="language.link('about')" routerLinkActive="active">{{
          text().nav.about
        }}</a>
        <a [routerLink]="language.link('cart')" routerLinkActive="active">
          {{ text().nav.cart }} <span class="count">{{ cart.count() }}</span>
        </a>
        <app-language-switcher />
      </nav>
    </header>
    <main><router-outlet /></main>
    <footer>
      <p>{{ text().site.note }}</p>
      <nav [attr.aria-label]="text().nav.footer">
        <a [routerLink]="language.link('about')">{{ text().nav.about }}</a>
        <a [routerLink]="language.link('delivery')">{{ text().nav.delivery }}</a>
        <a [routerLink]="language.link('showroom')">{{ text().nav.showroom }}</a>
      </nav>
    </footer>
  `,
})
export class App {
  protected readonly language = inject(Language);
  protected readonly text = this.language.text;
  protected readonly cart = inject(Cart);
}
