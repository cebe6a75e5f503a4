import { provideHttpClient, withInterceptors } from '@angular/common/http';
import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideSeo } from 'ngx-seo-head';
import { AsyncPage } from '../../../docs/examples/loading/async-page';
import { sampleApi } from '../shared/sample-api';
import { seoOptions } from '../shared/seo.options';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter([{ path: 'lamps/:slug', component: AsyncPage }]),
    provideHttpClient(withInterceptors([sampleApi])),
    provideSeo(seoOptions),
  ],
};
