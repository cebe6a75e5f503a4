import { inject } from '@angular/core';
import { provideSeo, provideSeoMetaRouting, SeoMetaService } from 'ngx-seo-head';
import { start } from './harness';
import { fields, options } from './seo';

start({
  providers: [provideSeo(options), provideSeoMetaRouting()],
  steps: () => {
    const seo = inject(SeoMetaService);
    return { update: (n) => seo.applyRouteMeta(fields(n)) };
  },
});
