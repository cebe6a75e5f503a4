import { Blank, startApp } from '../../../test/support/app';
import { injectPageViews, provideSeo } from 'ngx-seo-head';

it('gives no page views on a server', async () => {
  const observer = { next: jest.fn(), complete: jest.fn() };
  const app = await startApp({
    providers: [provideSeo()],
    routes: [{ path: '**', title: 'Any', component: Blank }],
    setUp: () => void injectPageViews().subscribe(observer),
  });
  await app.go('/next');
  expect(observer.next).not.toHaveBeenCalled();
  expect(observer.complete).toHaveBeenCalled();
});
