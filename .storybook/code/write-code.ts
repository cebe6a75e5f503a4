import { isObject, isWellTyped, type Controls, type Values } from '../controls/control';
import { FIELDS, OPTIONS } from '../controls/fields';
import { object } from '../controls/forms';
import type { StorySource } from '../workbench/story-notes';
import { literal } from './literal';
import { markup } from './markup';

export interface Site {
  address: string;
  options: Values;
}

const PAGE = `import { Component } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';

@Component({
  selector: 'app-page',
  imports: [SeoComponent],
  templateUrl: './page.html',
})
export class Page {}`;

/** The files of an app that has the playground's head: from a template, or from its route. */
export function writeCode(inputs: Values, site?: Site): StorySource[] {
  const template = { name: 'page.html', code: markup(inputs) };
  if (!site) return [template];
  return [
    template,
    { name: 'page.ts', code: PAGE },
    { name: 'app.routes.ts', code: routes(inputs, site.address) },
    { name: 'app.config.ts', code: config(site.options) },
  ];
}

/** A value of the wrong type is cast, so that the code compiles and makes the same mistake. */
function typed(values: Values, controls: Controls, indent: string): string {
  return (
    literal(values, indent) +
    (isWellTyped({ forms: [object(controls)] }, values) ? '' : ' as object')
  );
}

function routes({ data, important, ...inputs }: Values, address: string): string {
  const fields = { ...(isObject(data) && data), ...inputs };
  const path = address.replace(/[?#].*|;[^/?#]*/gs, '').replace(/^\/+|\/+$/g, '');
  const note = important ? '\n    // Only <ngx-seo> can be important.' : '';
  return `import type { Routes } from '@angular/router';
import type { RouteSeoMetaConfig } from 'ngx-seo-head';
import { Page } from './page';

export const routes: Routes = [
  {
    path: ${literal(decodeURIComponent(path))},
    component: Page,
    // Use this or <ngx-seo>. Either is enough.${note}
    data: {
      seo: ${typed(fields, FIELDS, '      ')},
    } satisfies RouteSeoMetaConfig,
  },
];`;
}

function config(options: Values): string {
  return `import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';
import { routes } from './app.routes';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter(routes),
    provideSeo(${typed(options, OPTIONS, '    ')}),
    // Applies each route's data.seo.
    provideSeoMetaRouting(),
  ],
};`;
}
