import { Routes } from '@angular/router';
import { permanentRedirect } from 'ngx-seo-head';
import { ErrorPage } from './pages/error-page';
import { HomePage } from './pages/home-page';
import { InfoPage } from './pages/info-page';
import { de } from './text/de';
import { en, ShopText } from './text/en';

export const routes: Routes = [
  // The delivery page had this address once.
  { path: 'shipping', component: InfoPage, canActivate: [() => permanentRedirect('/delivery')] },
  { path: 'de', children: pages(de) },
  ...pages(en),
];

function pages(text: ShopText): Routes {
  return [
    { path: '', component: HomePage },
    {
      path: 'lamps',
      loadChildren: () => import('./lamps/lamps.routes').then((m) => m.routes(text)),
    },
    { path: 'blog', loadChildren: () => import('./blog/blog.routes').then((m) => m.routes(text)) },
    { path: 'about', component: InfoPage, data: { content: text.about } },
    { path: 'delivery', component: InfoPage, data: { content: text.delivery } },
    {
      path: 'cart',
      loadComponent: () => import('./cart/cart-page').then((m) => m.CartPage),
      title: text.cart.title,
      data: { seo: { description: text.cart.description }, robots: 'noindex, nofollow' },
    },
    { path: '**', component: ErrorPage },
  ];
}
