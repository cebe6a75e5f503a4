import { Routes } from '@angular/router';
import { LanguageCode } from '../api/model';
import { movedRoutes } from './moved.routes';
import { ErrorPage } from './pages/error-page';
import { HomePage } from './pages/home-page';
import { InfoPage } from './pages/info-page';
import { paths } from './paths';
import { de } from './text/de';
import { en, ShopText } from './text/en';
import { showroom } from './text/showroom';

export const routes: Routes = [
  ...movedRoutes,
  { path: 'de', children: pages('de', de) },
  { path: paths.showroom.en, component: InfoPage, data: { content: showroom } },
  ...pages('en', en),
];

function pages(code: LanguageCode, text: ShopText): Routes {
  return [
    { path: '', component: HomePage },
    {
      path: paths.lamps[code],
      loadChildren: () => import('./lamps/lamps.routes').then((m) => m.routes(text)),
    },
    {
      path: paths.blog[code],
      loadChildren: () => import('./blog/blog.routes').then((m) => m.routes(text)),
    },
    { path: paths.about[code], component: InfoPage, data: { content: text.about } },
    { path: paths.delivery[code], component: InfoPage, data: { content: text.delivery } },
    {
      path: paths.cart[code],
      loadComponent: () => import('./cart/cart-page').then((m) => m.CartPage),
      title: text.cart.title,
      data: { seo: { description: text.cart.description }, robots: 'noindex, nofollow' },
    },
    // Without this `data`, the router would fill the page's `error` input from the query.
    { path: '**', component: ErrorPage, data: { error: undefined } },
  ];
}
