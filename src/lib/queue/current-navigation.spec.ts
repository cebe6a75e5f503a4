import { Blank, startApp } from '../../../test/support/app';
import { Router } from '@angular/router';
import { provideSeo } from 'ngx-seo-head';

it('knows a navigation’s browserUrl on a router that has lost getCurrentNavigation', async () => {
  const routes = [{ path: '**', component: Blank }];
  const app = await startApp({
    routes,
    providers: [provideSeo({ siteUrl: 'https://shop.example' })],
  });
  app.get(Router).getCurrentNavigation = undefined;
  await app.get(Router).navigateByUrl('/item/7', { browserUrl: '/lamps/oak' });
  await app.settle();
  expect(app.one('canonical')).toBe('https://shop.example/lamps/oak');
});
