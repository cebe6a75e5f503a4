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
        @if (link.isPending) {
          <a role="link" aria-disabled="true" [lang]="code">{{ names[code] }}</a>
        } @else if (link.urlTree; as tree) {
          <a [routerLink]="tree" [lang]="code" [attr.aria-current]="current">{{ names[code] }}</a>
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
