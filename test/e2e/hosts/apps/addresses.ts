import { LocationStrategy, TrailingSlashPathLocationStrategy } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import {
  DefaultUrlSerializer,
  provideRouter,
  RedirectCommand,
  Router,
  UrlHandlingStrategy,
  UrlSerializer,
  withHashLocation,
  type NavigationBehaviorOptions,
  type UrlTree,
} from '@angular/router';
import { shopRoutes, type Hosts } from '../host';
import { note } from '../journal';

@Injectable()
class CurrencySerializer extends DefaultUrlSerializer {
  constructor() {
    super();
    note('create UrlSerializer');
  }

  override parse(url: string) {
    return super.parse(url.replace(/^\/eur\b/, ''));
  }

  override serialize(tree: UrlTree) {
    return `/eur${super.serialize(tree)}`;
  }
}

/** Leaves `/legacy` to another framework, as an app does while it migrates. */
@Injectable()
class SharedUrls implements UrlHandlingStrategy {
  constructor() {
    note('create UrlHandlingStrategy');
  }

  shouldProcessUrl(url: UrlTree) {
    return !String(url).startsWith('/legacy');
  }

  extract(url: UrlTree) {
    return url;
  }

  merge(url: UrlTree) {
    return url;
  }
}

function showItem(options: NavigationBehaviorOptions) {
  return () => new RedirectCommand(inject(Router).parseUrl('/item/7'), options);
}

/** Apps whose addresses are not their routes' paths. */
export const addressHosts: Hosts = {
  serializer: (component) => ({
    providers: [
      provideRouter(shopRoutes(component)),
      { provide: UrlSerializer, useClass: CurrencySerializer },
    ],
  }),
  aliases: (component) => ({
    providers: [
      provideRouter(
        shopRoutes(
          component,
          { path: 'item/:id', title: 'Item', component },
          { path: 'oak-lamp', component, canActivate: [showItem({ browserUrl: '/oak-lamp' })] },
          { path: 'ash-lamp', component, canActivate: [showItem({ skipLocationChange: true })] },
        ),
      ),
    ],
  }),
  base: (component) => ({ base: '/de/', providers: [provideRouter(shopRoutes(component))] }),
  hash: (component) => ({ providers: [provideRouter(shopRoutes(component), withHashLocation())] }),
  'trailing-slash': (component) => ({
    providers: [
      provideRouter(shopRoutes(component)),
      { provide: LocationStrategy, useClass: TrailingSlashPathLocationStrategy },
    ],
  }),
  'shared-urls': (component) => ({
    providers: [
      provideRouter(shopRoutes(component)),
      { provide: UrlHandlingStrategy, useClass: SharedUrls },
    ],
  }),
};
