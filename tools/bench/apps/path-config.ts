import { inject } from '@angular/core';
import { provideSeoMeta, SeoMetaService } from 'ngx-seo-head';
import { start } from './harness';

const entries = Number(new URLSearchParams(location.search).get('entries'));
const config = Object.fromEntries(
  Array.from({ length: entries }, (_, n) => [`/section-${n}/:slug`, { title: 'Section' }]),
);

start({
  providers: [provideSeoMeta(config)],
  steps: () => {
    const seo = inject(SeoMetaService);
    const tags = (length: number) => (n: number) =>
      seo.applyRouteMeta({
        meta: Array.from({ length }, (_, m) => ({ name: `m${m}`, content: n })),
      });
    return {
      lookUp: (n) => seo.updateForPath(`/section-${(n * 7919) % entries}/lamp`),
      tags100: tags(100),
      tags1000: tags(1000),
    };
  },
});
