import { ActivatedRouteSnapshot, createUrlTreeFromSnapshot, Routes } from '@angular/router';
import { permanentRedirect } from 'ngx-seo-head';

/** Addresses that pages once had, and where they are now. */
const MOVED = {
  shipping: '/delivery',
  'de/about': '/de/ueber-uns',
  'de/delivery': '/de/lieferung',
  'de/cart': '/de/warenkorb',
  'de/lamps': '/de/leuchten',
  'de/lamps/dune': '/de/leuchten/tischleuchte-dune',
  'de/lamps/heron': '/de/leuchten/stehleuchte-heron',
  'de/lamps/moon': '/de/leuchten/pendelleuchte-moon',
  'de/lamps/pleat': '/de/leuchten/nachttischleuchte-pleat',
  'de/lamps/clerk': '/de/leuchten/schreibtischleuchte-clerk',
  'de/lamps/ember': '/de/leuchten/akkuleuchte-ember',
  'de/blog': '/de/journal',
  'de/blog/warm-light': '/de/journal/warmes-licht',
  'de/blog/three-lamps': '/de/journal/drei-leuchten',
  'de/blog/pendant-height': '/de/journal/pendelleuchte-aufhaengen',
};

/** The server answers each with 301. The query and the fragment go along, as a campaign's link needs. */
export const movedRoutes: Routes = Object.entries(MOVED).map(([path, url]) => ({
  path,
  pathMatch: 'full',
  canActivate: [
    (route: ActivatedRouteSnapshot) =>
      permanentRedirect(createUrlTreeFromSnapshot(route, [url], route.queryParams, route.fragment)),
  ],
  children: [],
}));
