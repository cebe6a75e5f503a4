import { readFileSync } from 'node:fs';
import { buildApp, gzipped, PEERS } from './build.mjs';
import { kilobytes, table } from './report.mjs';

const WAYS = {
  service: '`provideSeo`, `provideSeoMetaRouting` and `SeoMetaService`',
  directive: '`appSeo` alone',
  component: '`provideSeo` and `<ngx-seo>`',
  'path-config': '`provideSeoMeta` and `SeoMetaService`',
  features: '`provideSeo` with `withLocales` and `withBreadcrumbs`',
  'social-images': 'The first row with `withSocialImages`',
  announcements: '`provideSeo` with `withTitleAnnouncements`, the CDK included',
  schema: '`provideSeo`, `productSchema` and `provideSeoDevtools`',
};

/** Builds every app, and gives what each adds to the same app with no head code. */
export function measureSize() {
  const base = gzipped(buildApp('base'));
  const names = [...Object.keys(WAYS), ...PEERS, 'title-meta', 'bare', 'router-only'];
  const sizes = Object.fromEntries(names.map((name) => [name, gzipped(buildApp(name)) - base]));
  table(
    'Size',
    ['', 'Added gzip'],
    [
      ...Object.entries(WAYS).map(([name, label]) => [label, kilobytes(sizes[name])]),
      ['`head.global.js`, whole', kilobytes(gzipped(readFileSync('dist/head.global.js')))],
    ],
  );
  return sizes;
}
