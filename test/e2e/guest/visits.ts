import { SITE } from './host';

/** A first request to a host. Its expected values prove that the host and the library both act. */
export interface Visit {
  app: string;
  host: string;
  url: string;
  /** 200, unless given. */
  status?: number;
  headers?: Record<string, string>;
  /** An entry that the host's journal holds. */
  noted?: string;
  /** Tags of the page that the visit ends on. None where it ends on no page. */
  tags?: Record<string, string | undefined>;
  /** For an app that the engine can only redirect. */
  render?: 'browser';
  /** The next URL in a browser: `/cart`, unless given. */
  next?: string | null;
  /** An entry that the journal holds after going there and back. */
  notedLater?: string;
  /** What the address bar shows there, if not `next`. */
  nextAddress?: string;
}

function page(title: string, path: string | undefined, name = title.toLowerCase()) {
  return { title, canonical: path && SITE + path, description: `About ${name}` };
}

const lamps = page('Lamps', '/lamps');

export const VISITS: Visit[] = [
  { app: 'the router as it comes', host: 'plain', url: '/lamps', tags: lamps },
  {
    app: 'its own 451 and header',
    host: 'responses',
    url: '/blocked',
    status: 451,
    headers: { 'cache-control': 'private' },
    tags: page('Blocked', '/blocked'),
  },
  {
    app: 'a guard that redirects with a 301',
    host: 'responses',
    url: '/moved',
    status: 301,
    headers: { location: '/lamps' },
    tags: lamps,
  },
  {
    app: 'a guard that redirects to a page whose source says 404',
    host: 'responses',
    url: '/withdrawn',
    status: 302,
    headers: { location: '/missing' },
    tags: { title: 'Missing', robots: 'noindex' },
  },
  {
    app: 'a route that redirects',
    host: 'responses',
    url: '/renamed',
    status: 302,
    headers: { location: '/lamps' },
    tags: lamps,
  },
  {
    app: 'a guard that refuses',
    host: 'responses',
    url: '/locked',
    status: 404,
    noted: 'NavigationCancel /locked',
  },
  { app: 'routes that an initializer loads', host: 'loaded-routes', url: '/lamps', tags: lamps },
  {
    app: 'an APP_BASE_HREF that an initializer loads, and another <base>',
    host: 'loaded-base',
    url: '/de/lamps',
    tags: { ...page('Lamps', '/de/lamps'), 'og:image': `${SITE}/card.png` },
    nextAddress: '/de/cart',
  },
  {
    app: 'a <base> below the root',
    host: 'base',
    url: '/de/',
    tags: { ...page('Home', '/de/'), 'og:image': `${SITE}/de/card.png` },
    nextAddress: '/de/cart',
  },
  {
    app: 'a UrlSerializer that adds a prefix',
    host: 'serializer',
    url: '/eur/lamps',
    tags: page('Lamps', '/eur/lamps'),
    nextAddress: '/eur/cart',
  },
  {
    app: 'a page shown through browserUrl',
    host: 'aliases',
    url: '/oak-lamp',
    tags: page('Item', '/oak-lamp', 'item/:id'),
  },
  {
    app: 'a page shown through skipLocationChange',
    host: 'aliases',
    url: '/ash-lamp',
    tags: page('Item', '/ash-lamp', 'item/:id'),
  },
  {
    app: 'hash URLs',
    host: 'hash',
    url: '/',
    status: 302,
    headers: { location: '/#/' },
    render: 'browser',
    tags: page('Home', '/'),
    nextAddress: '/#/cart',
  },
  {
    app: 'trailing slashes',
    host: 'trailing-slash',
    url: '/lamps/',
    tags: page('Lamps', '/lamps/'),
    nextAddress: '/cart/',
  },
  {
    app: 'a UrlHandlingStrategy that leaves some URLs alone',
    host: 'shared-urls',
    url: '/lamps',
    noted: 'create UrlHandlingStrategy',
    tags: lamps,
    next: '/legacy',
    nextAddress: '/legacy',
  },
  {
    app: 'URLs that change before the guards run',
    host: 'eager-urls',
    url: '/lamps',
    tags: lamps,
  },
  {
    app: 'a RouteReuseStrategy that keeps pages',
    host: 'kept-pages',
    url: '/lamps',
    noted: 'create RouteReuseStrategy',
    tags: lamps,
    notedLater: 'restore lamps',
  },
  {
    app: 'a TitleStrategy that translates keys',
    host: 'title-keys',
    url: '/shop/basket',
    noted: 'updateTitle nav.cart',
    tags: { ...page('Korb', '/shop/basket', 'basket'), 'og:title': 'Korb' },
  },
  {
    app: 'a TitleStrategy that adds a suffix',
    host: 'title-suffix',
    url: '/lamps',
    tags: { ...lamps, title: 'Lamps | Shop' },
  },
  {
    app: 'a TitleStrategy that injects SeoMetaService',
    host: 'title-patch',
    url: '/lamps',
    tags: { ...lamps, title: 'Lamps | Shop' },
  },
  {
    app: 'a blocking first navigation',
    host: 'blocking',
    url: '/slow',
    tags: page('Slow', '/slow'),
  },
  {
    app: 'a first navigation that it starts itself',
    host: 'own-first-navigation',
    url: '/lamps',
    noted: 'the app navigates',
    tags: lamps,
  },
  {
    app: 'a navigation error handler that redirects',
    host: 'redirected-errors',
    url: '/broken',
    status: 302,
    headers: { location: '/sorry' },
    tags: page('Sorry', '/sorry'),
  },
  {
    app: 'a navigation error handler that only takes note',
    host: 'noted-errors',
    url: '/broken',
    status: 404,
    noted: 'handled: out of stock',
  },
  {
    app: 'an ErrorHandler that injects the Router',
    host: 'routing-error-handler',
    url: '/lamps',
    noted: 'error handler with a router',
    tags: lamps,
  },
  {
    app: 'a named outlet that is deeper than the primary',
    host: 'outlets',
    url: '/lamps(aside:help/chat)',
    noted: 'page chat',
    tags: lamps,
  },
  {
    app: 'no router',
    host: 'routerless',
    url: '/',
    tags: page('Static title', '/', 'home'),
    next: null,
  },
  {
    app: 'an NgModule to bootstrap',
    host: 'module',
    url: '/lamps',
    noted: 'root component of a module',
    tags: lamps,
  },
];
