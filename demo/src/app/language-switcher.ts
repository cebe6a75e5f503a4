import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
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
    <!-- One element serves both languages, so that it keeps the focus. -->
    @if (other(); as link) {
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
  `,
})
export class LanguageSwitcher {
  private readonly links = injectLanguageLinks();
  protected readonly other = computed(() => this.links().find(({ isCurrent }) => !isCurrent));
  protected readonly names: Record<string, string> = { en: 'English', de: 'Deutsch' };
}
