import { provideHttpClient, withInterceptors } from '@angular/common/http';
import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideSeo } from 'ngx-seo-head';
import { sampleApi } from '../shared/sample-api';
import { seoOptions } from '../shared/seo.options';
import { FeaturedPage } from './featured-page';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter([{ path: 'lamps/featured', component: FeaturedPage }]),
    provideHttpClient(withInterceptors([sampleApi])),
    provideSeo(seoOptions),
  ],
};
