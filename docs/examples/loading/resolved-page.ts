import { HttpClient } from '@angular/common/http';
import { Component, inject, input } from '@angular/core';
import type { ResolveFn, Route } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { ErrorPage } from './error-page';
import { loadLamp, type LampResult } from './load-lamp';

@Component({
  selector: 'app-resolved-page',
  imports: [ErrorPage, SeoComponent],
  template: `
    @if (result().lamp; as lamp) {
      <ngx-seo [title]="lamp.title" [description]="lamp.description" [image]="lamp.image" />
      <h1>{{ lamp.title }}</h1>
    } @else {
      <app-error-page [error]="result().error" />
    }
  `,
})
export class ResolvedPage {
  readonly result = input.required<LampResult>();
}

const result: ResolveFn<LampResult> = ({ params }) => loadLamp(inject(HttpClient), params['slug']);

export const lampRoute: Route = {
  path: 'lamps/:slug',
  component: ResolvedPage,
  resolve: { result },
};
