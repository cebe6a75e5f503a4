import { provideHttpClient, withInterceptors } from '@angular/common/http';
import type { ApplicationConfig } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideSeo } from 'ngx-seo-head';
import { ErrorPage } from '../../../docs/examples/loading/error-page';
import { lampRoute } from '../../../docs/examples/loading/resolved-page';
import { sampleApi } from '../shared/sample-api';
import { seoOptions } from '../shared/seo.options';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter([lampRoute, { path: '**', component: ErrorPage }], withComponentInputBinding()),
    provideHttpClient(withInterceptors([sampleApi])),
    provideSeo(seoOptions),
  ],
};
