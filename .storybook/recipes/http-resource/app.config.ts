import { provideHttpClient, withInterceptors } from '@angular/common/http';
import type { ApplicationConfig } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideSeo } from 'ngx-seo-head';
import { routes } from '../../../docs/examples/loading/routes';
import { sampleApi } from '../shared/sample-api';
import { seoOptions } from '../shared/seo.options';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter(routes, withComponentInputBinding()),
    provideHttpClient(withInterceptors([sampleApi])),
    provideSeo(seoOptions),
  ],
};
