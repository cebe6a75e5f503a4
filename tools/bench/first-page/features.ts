import {
  provideSeo,
  provideSeoMetaRouting,
  withBreadcrumbs,
  withLocales,
  withSchemaGraph,
  withSocialImages,
} from 'ngx-seo-head';
import { provideSeoDevtools } from 'ngx-seo-head/devtools';
import { SITE } from '../apps/page';
import { options } from '../apps/seo';
import { HOME, start } from './shop';

start({
  providers: [
    provideSeo(
      options,
      withLocales({ en: SITE, de: `${SITE}/de` }),
      withBreadcrumbs(),
      withSchemaGraph({ owner: { '@type': 'Organization', name: 'Shop' } }),
      withSocialImages(),
    ),
    provideSeoMetaRouting(),
    provideSeoDevtools(),
  ],
  homeData: { seo: HOME },
  lampPage: () => import('./seo-page').then((file) => file.LampPage),
});
