import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLanguageLinks } from 'ngx-seo-head';

/**
 * Links to this page in the other language, or to that language's home page if there is none.
 * While a page loads its slugs, the link leads nowhere, so that a quick click doesn't lose the page.
 */
@Component({
  selector: 'app-language-switcher',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: contents }',
  template: `
    @for (link of links(); track link.language) {
      @if (!link.isCurrent) {
        <a
          role="link"
          tabindex="0"
          [routerLink]="link.isPending ? null : link.urlTree"
          [attr.aria-disabled]="link.isPending"
          [lang]="link.language"
          [hreflang]="link.language"
          >{{ names[link.language] }}</a
        >
      }
    }
  `,
})
export class LanguageSwitcher {
  protected readonly links = injectLanguageLinks();
  protected readonly names: Record<string, string> = { en: 'English', de: 'Deutsch' };
}
