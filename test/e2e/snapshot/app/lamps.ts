import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, RouterLink, type Routes } from '@angular/router';
import { SeoComponent, type SeoFields } from 'ngx-seo-head';
import { catchError, map, of, switchMap } from 'rxjs';

@Component({
  selector: 'app-lamps',
  imports: [RouterLink, SeoComponent],
  template: `
    <ngx-seo title="Lamps" description="Every lamp that we make." />
    @for (id of ids(); track id) {
      <a [routerLink]="id">{{ id }}</a>
    }
    <a routerLink="." [queryParams]="{ page: 2 }">More</a>
  `,
})
class Lamps {
  readonly #http = inject(HttpClient);
  protected readonly ids = toSignal(
    inject(ActivatedRoute).queryParams.pipe(
      switchMap((params) => this.#http.get<string[]>('/api/lamps', { params })),
    ),
  );
}

@Component({
  selector: 'app-lamp',
  imports: [SeoComponent],
  template: '<ngx-seo [data]="seo()" />',
})
class Lamp {
  readonly #http = inject(HttpClient);
  protected readonly seo = toSignal(
    inject(ActivatedRoute).params.pipe(
      switchMap(({ id }) =>
        this.#http.get<{ name: string }>(`/api/lamps/${id}`).pipe(
          map(({ name }): SeoFields => ({
            title: name,
            description: `About the ${name}.`,
            jsonLd: { '@type': 'Thing', name },
          })),
          catchError(() => of({ title: 'Not found', status: 404 })),
        ),
      ),
    ),
  );
}

export const lampRoutes: Routes = [
  { path: '', component: Lamps },
  { path: ':id', component: Lamp },
];
