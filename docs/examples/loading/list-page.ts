import { httpResource } from '@angular/common/http';
import { Component, computed, inject, input } from '@angular/core';
import { ActivatedRoute, RouterLink, type Route } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { ErrorPage } from './error-page';

interface List {
  titles: string[];
  /** How many pages the list has in each language, such as `{ en: 3, de: 2 }`. */
  pages: Record<string, number>;
}

@Component({
  selector: 'app-list-page',
  imports: [ErrorPage, RouterLink, SeoComponent],
  template: `
    @if (resource.isLoading()) {
      <p>Loading…</p>
    } @else if (list(); as list) {
      <ngx-seo
        [title]="number() > 1 ? 'Recipes, page ' + number() : 'Recipes'"
        [alternates]="lacking(list)"
      />
      @for (title of list.titles; track title) {
        <h2>{{ title }}</h2>
      }
      @if (number() < list.pages[language]) {
        <a [routerLink]="[]" [queryParams]="{ page: number() + 1 }">Next</a>
      }
    } @else {
      <app-error-page [error]="resource.error()" />
    }
  `,
})
export class ListPage {
  readonly page = input<string>();

  protected readonly language: string = inject(ActivatedRoute).snapshot.data['language'];
  /** 0 for what is no page number, such as `abc` or `02`. */
  protected readonly number = computed(() => Number(/^[1-9]\d*$/.exec(this.page() || '1')));
  protected readonly resource = httpResource<List>(() => {
    const params = { page: this.number(), language: this.language };
    return params.page ? { url: '/api/recipes', params, timeout: 5000 } : undefined;
  });
  /** A page past the end is missing. An empty list still has a first page. */
  protected readonly list = computed(() => {
    const list = this.resource.hasValue() ? this.resource.value() : undefined;
    return list && this.number() <= (list.pages[this.language] || 1) ? list : undefined;
  });

  /** `false` removes the hreflang link of each language that has no such page. */
  protected lacking({ pages }: List): Record<string, false> {
    const shorter = Object.keys(pages).filter((code) => (pages[code] || 1) < this.number());
    return Object.fromEntries(shorter.map((code) => [code, false]));
  }
}

export const listRoute = (language: string): Route => ({
  path: 'recipes',
  component: ListPage,
  data: { language, seo: { keepQuery: ['page'] } },
});
