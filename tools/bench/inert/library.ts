// What the demo imports from the library, doing nothing: the baseline of the server benchmark.
import { ChangeDetectionStrategy, Component, Directive, input } from '@angular/core';

export type SeoFields = object;
export type SeoOptions = object;
export type SitemapEntry = object;

const nothing: (...args: unknown[]) => never[] = () => [];

export {
  nothing as articleSchema,
  nothing as productSchema,
  nothing as provideSeo,
  nothing as provideSeoDevtools,
  nothing as provideSeoMeta,
  nothing as withBreadcrumbs,
  nothing as withLocales,
  nothing as withSchemaGraph,
  nothing as withTitleAnnouncements,
};

export const permanentRedirect: (url: string) => boolean = () => true;

export const createSeoHandler: (options: {
  render(request: Request): unknown;
  sitemap: object;
}) => (request: Request) => Promise<Response | null> = () => async () => null;

export function injectSeo(): Record<'applyRouteMeta', typeof nothing> {
  return { applyRouteMeta: nothing };
}

@Directive({ selector: '[appSeo]' })
export class SeoDirective {}

@Component({ selector: 'ngx-seo', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class SeoComponent {
  readonly title = input<unknown>();
  readonly description = input<unknown>();
  readonly image = input<unknown>();
  readonly authors = input<unknown>();
  readonly article = input<unknown>();
  readonly status = input<unknown>();
  readonly jsonLd = input<unknown>();
}
