import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';
import { options } from '../apps/seo';
import { HOME, start } from './shop';

start({
  providers: [provideSeo(options), provideSeoMetaRouting()],
  homeData: { seo: HOME },
  lampPage: () => import('./seo-page').then((file) => file.LampPage),
});
