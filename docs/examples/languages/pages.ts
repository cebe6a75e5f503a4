import { httpResource } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { injectLink } from './inject-link';
import { LANGUAGE, paths } from './paths';

@Component({
  selector: 'app-lamps-page',
  imports: [RouterLink, SeoComponent],
  template: `
    <h1>Afterglow</h1>
    @if (lamps.error()) {
      <ngx-seo [status]="503" />
    } @else {
      <nav>
        @for (lamp of lamps.value(); track lamp.slug) {
          <a [routerLink]="link(paths.lamp, lamp.slug)">{{ lamp.title }}</a>
        }
      </nav>
    }
  `,
})
export class LampsPage {
  private readonly language = inject(LANGUAGE).code;

  protected readonly paths = paths;
  protected readonly link = injectLink();
  protected readonly lamps = httpResource<{ slug: string; title: string }[]>(() => ({
    url: '/api/lamps',
    params: { language: this.language },
    timeout: 5000,
  }));
}

@Component({ selector: 'app-legal-page', template: '<h1>Impressum</h1>' })
export class LegalPage {}
