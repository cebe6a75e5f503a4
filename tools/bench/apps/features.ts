import { provideSeo, withBreadcrumbs, withLocales } from 'ngx-seo-head';
import { SITE, start } from './harness';
import { options } from './seo';

start({ providers: [provideSeo(options, withLocales({ en: SITE }), withBreadcrumbs())] });
