import { provideNgxMetaRouting } from '@davidlj95/ngx-meta/routing';
import { HOME, start } from '../../first-page/shop';
import { providers } from '../ngx-meta-setup';

start({
  providers: [providers, provideNgxMetaRouting()],
  homeData: { meta: { ...HOME, standard: { title: `${HOME.title} | Shop` }, canonicalUrl: '/' } },
  lampPage: () => import('./ngx-meta-page').then((file) => file.LampPage),
});
