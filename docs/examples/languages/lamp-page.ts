import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { catchError, of, startWith, switchMap, timeout } from 'rxjs';
import { injectLink } from './inject-link';
import { LANGUAGE, paths } from './paths';

interface Lamp {
  title: string;
  /** Such as `{ en: 'oak-lamp', de: 'eichenleuchte' }`. */
  slugs?: Record<string, string>;
  status?: number;
}

@Component({
  selector: 'app-lamp-page',
  imports: [AsyncPipe, RouterLink, SeoComponent],
  template: `
    @if (lamp$ | async; as lamp) {
      <ngx-seo [title]="lamp.title" [slugs]="lamp.slugs" [status]="lamp.status" />
      <h1>{{ lamp.title }}</h1>
    }
    <a [routerLink]="allLamps">Afterglow</a>
  `,
})
export class LampPage {
  private readonly http = inject(HttpClient);
  private readonly language = inject(LANGUAGE).code;

  protected readonly allLamps = injectLink()(paths.lamps);
  protected readonly lamp$ = inject(ActivatedRoute).params.pipe(
    switchMap(({ slug }) =>
      this.http.get<Lamp>('/api/lamp', { params: { slug, language: this.language } }).pipe(
        timeout(5000),
        catchError(({ status }) =>
          of<Lamp>({ title: 'Unavailable', status: status === 404 ? 404 : 503 }),
        ),
        startWith(undefined),
      ),
    ),
  );
}
