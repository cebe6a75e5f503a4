import { provideHttpClient, withInterceptors } from '@angular/common/http';
import type { ApplicationConfig } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideSeo } from 'ngx-seo-head';
import { sampleApi } from '../shared/sample-api';
import { seoOptions } from '../shared/seo.options';
import { ProductPage } from './product-page';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter([{ path: 'lamps/:slug', component: ProductPage }], withComponentInputBinding()),
    provideHttpClient(withInterceptors([sampleApi])),
    provideSeo(seoOptions),
  ],
};
