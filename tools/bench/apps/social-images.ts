import { inject } from '@angular/core';
import { provideSeo, provideSeoMetaRouting, SeoMetaService, withSocialImages } from 'ngx-seo-head';
import { start } from './harness';
import { fields, options } from './seo';

start({
  providers: [provideSeo(options, withSocialImages()), provideSeoMetaRouting()],
  steps: () => {
    const seo = inject(SeoMetaService);
    return { update: (n) => seo.applyRouteMeta(fields(n)) };
  },
});
