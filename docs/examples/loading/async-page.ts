import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { startWith, switchMap } from 'rxjs';
import { ErrorPage } from './error-page';
import { loadLamp } from './load-lamp';

@Component({
  selector: 'app-async-page',
  imports: [AsyncPipe, ErrorPage, SeoComponent],
  template: `
    @let result = result$ | async;
    @if (result?.lamp; as lamp) {
      <ngx-seo [title]="lamp.title" [description]="lamp.description" [image]="lamp.image" />
      <h1>{{ lamp.title }}</h1>
    } @else if (result) {
      <app-error-page [error]="result.error" />
    } @else {
      <p>Loading…</p>
    }
  `,
})
export class AsyncPage {
  private readonly http = inject(HttpClient);

  protected readonly result$ = inject(ActivatedRoute).params.pipe(
    // The router reuses this page, so clear the last lamp while the next one loads.
    switchMap(({ slug }) => loadLamp(this.http, slug).pipe(startWith(undefined))),
  );
}
