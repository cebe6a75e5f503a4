import { prepareServer } from '../production';
import { planForExpress } from '../server/express-plan';
import type { Handler } from '../server/handler';
import { isMounted, mount, serverOf } from '../server/mount';
import { mountSiteFiles } from '../server/site-files';
import { callsOf } from '../syntax';
import type { HostSetup } from './host-setup';

const CARDS: Handler = {
  name: 'socialImages',
  factory: 'createImageHandler',
  module: 'ngx-seo-head/images',
  serves: 'the cards of pages that have no image of their own',
  route: String.raw`\/social\/.+\.(png|jpg)$`,
  // So that the app's own files in a folder of that name are found first.
  place: 'after',
  settings: [],
};

export const express: HostSetup = {
  description: 'with an Express server',
  matches: (context) => !!callsOf(serverOf(context).ast, 'express').length,
  prepareServer,
  serveSiteFiles: (context, site) => mountSiteFiles(context, site, planForExpress),
  serveCards: (context, site) =>
    isMounted(context, CARDS.factory) || mount(context, site, CARDS, planForExpress),
};
