import { Component, inject, PendingTasks } from '@angular/core';
import { injectSeo } from 'ngx-seo-head';

@Component({ selector: 'app-cms-page', template: '' })
export class CmsPage {
  constructor() {
    const seo = injectSeo();
    inject(PendingTasks).run(async () => {
      try {
        const signal = AbortSignal.timeout(5000);
        const response = await fetch('https://cms.shop.example/seo/sale', { signal });
        const status = response.status === 404 ? 404 : 503;
        seo.applyRouteMeta(response.ok ? await response.json() : { status });
      } catch {
        seo.applyRouteMeta({ status: 503 });
      }
    });
  }
}
