import { readFileSync } from 'node:fs';
import { buildApp } from './build.mjs';
import { codeOf, gzipped, readChunks } from './chunks.mjs';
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

/** The gzipped bytes that an app adds to the same app with no head code. */
export function addedBy(name, build = buildApp) {
  const size = (app) => gzipped(codeOf(readChunks(build(app)).all));
  return size(name) - size('base');
}

export function measureSize() {
  table(
    'Size',
    ['', 'Added gzip'],
    [
      ...Object.entries(WAYS).map(([name, label]) => [label, kilobytes(addedBy(name))]),
      ['`head.global.js`, whole', kilobytes(gzipped(readFileSync('dist/head.global.js')))],
    ],
  );
}
