import { PRIMARY_OUTLET } from '@angular/router';
import { ALL, JSON_LD, jsonLdTag, pageUrl, type Group } from 'ngx-seo-head/internal';
import { CALL_RANK, PATH_RANK, routeRanks } from '../store/ranks';
import { SEO_PLUGINS, type HeadDraft, type SeoPlugin } from '../store/tokens';
import type { SeoFeature } from './provide-seo';

const NAME = 'withBreadcrumbs';
const KEY = `${JSON_LD}breadcrumbs`;

/**
 * Adds `BreadcrumbList` JSON-LD from the titles of the active routes, where two or more have one.
 * A page that gives its own `BreadcrumbList` gets no second.
 */
export function withBreadcrumbs(): SeoFeature {
  const plugin: SeoPlugin = { name: NAME, field: 'jsonLd', merged: addBreadcrumbs };
  return { providers: [{ provide: SEO_PLUGINS, useValue: plugin, multi: true }] };
}

function addBreadcrumbs(draft: HeadDraft): void {
  const { head, site } = draft;
  const crumbs = [...titlesByPath(draft)];
  const [, own] =
    [...head].find(
      ([key, { tags }]) =>
        key === JSON_LD + ALL ||
        tags.some(({ content }) => content?.includes('"@type":"BreadcrumbList"')),
    ) ?? [];
  // The sum falls when any of these sources is silent, so hydration waits for them all.
  const rank = crumbs.reduce((sum, [, { origin }]) => sum + origin.rank, own?.origin.rank ?? 0);
  const itemListElement = crumbs.map(([path, { value }], index) => ({
    '@type': 'ListItem',
    position: index + 1,
    name: value,
    item: pageUrl(path, site),
  }));
  if (crumbs.length < 2) return;
  const tags = own ? [] : [jsonLdTag({ '@type': 'BreadcrumbList', itemListElement }, site)];
  head.set(KEY, { tags, origin: { name: NAME, rank } });
}

/** The strongest title at each path from the root down. A route with no path shares its parent's. */
function titlesByPath({ layers, page }: HeadDraft): Map<string, Group> {
  const titles = layers.flatMap((layer) => layer.get('title') ?? []).filter(({ value }) => value);
  const between = (low: number, high: number): Group | undefined =>
    titles.filter(({ origin }) => origin.rank >= low && origin.rank < high).pop();

  const crumbs = new Map<string, Group>();
  let path = '/';
  page.routes.forEach(({ snapshot }, index) => {
    if (snapshot.pathFromRoot.some(({ outlet }) => outlet !== PRIMARY_OUTLET)) return;
    path = `/${snapshot.pathFromRoot.flatMap(({ url }) => url).join('/')}`.replace(/;[^/]*/g, '');
    const title = between(routeRanks(index).title, routeRanks(index + 1).title);
    if (title) crumbs.set(path, title);
  });
  const last =
    between(CALL_RANK, CALL_RANK + 1) ?? crumbs.get(path) ?? between(PATH_RANK, PATH_RANK + 1);
  return last ? crumbs.set(path, last) : crumbs;
}
