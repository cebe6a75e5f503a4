import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLanguageLinks } from 'ngx-seo-head';

@Component({
  selector: 'app-language-switcher',
  imports: [RouterLink],
  template: `
    <nav aria-label="Language">
      @for (link of links(); track link.language) {
        @let code = link.language;
        @let current = link.isCurrent || null;
        @if (link.urlTree || link.isPending) {
          <!-- The same element waits and links, so that it keeps the keyboard's focus. -->
          <a
            role="link"
            tabindex="0"
            [routerLink]="link.isPending ? null : link.urlTree"
            [lang]="code"
            [attr.aria-current]="current"
            [attr.aria-disabled]="link.isPending"
            >{{ names[code] }}</a
          >
        } @else {
          <a [href]="link.href" [lang]="code" [attr.aria-current]="current">{{ names[code] }}</a>
        }
      }
    </nav>
  `,
})
export class LanguageSwitcher {
  protected readonly links = injectLanguageLinks();
  protected readonly names: Record<string, string> = {
    en: 'English',
    de: 'Deutsch',
    fr: 'Français',
  };
}
