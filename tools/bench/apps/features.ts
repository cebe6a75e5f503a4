import { provideSeo, withBreadcrumbs, withLocales } from 'ngx-seo-head';
import { start } from './harness';
import { SITE } from './page';
import { options } from './seo';

start({ providers: [provideSeo(options, withLocales({ en: SITE }), withBreadcrumbs())] });
