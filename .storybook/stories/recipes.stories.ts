// To add a recipe, write its `app.config.ts` in a folder of `recipes/`, and a story here.
import type { Meta } from '@storybook/angular';
import asyncData from '../recipes/async-data/app.config?recipe';
import asyncPipe from '../recipes/async-pipe/app.config?recipe';
import cms from '../recipes/cms/app.config?recipe';
import httpResource from '../recipes/http-resource/app.config?recipe';
import languageSwitcher from '../recipes/language-switcher/app.config?recipe';
import languages from '../recipes/languages/app.config?recipe';
import missingPage from '../recipes/missing-page/app.config?recipe';
import nestedOverrides from '../recipes/nested-overrides/app.config?recipe';
import pathConfig from '../recipes/path-config/app.config?recipe';
import product from '../recipes/product/app.config?recipe';
import serviceInjection from '../recipes/service-injection/app.config?recipe';
import { recipeStory } from './support/recipe';

const meta: Meta = { title: 'Recipes' };
export default meta;

export const HttpResource = {
  ...recipeStory(httpResource, {
    purpose: 'Set the tags from an API. A missing lamp is a 404, and an outage a 503.',
    paths: ['/lamps/heron', '/lamps/dune', '/lamps/comet', '/lamps/outage'],
    firstFile: 'lamp-page.ts',
  }),
  name: 'httpResource',
};

export const AsyncPipe = recipeStory(asyncPipe, {
  purpose: 'Set the tags from an observable, in the template that shows its data.',
  paths: ['/lamps/heron', '/lamps/dune', '/lamps/comet', '/lamps/outage'],
  firstFile: 'async-page.ts',
});

export const AsyncData = recipeStory(asyncData, {
  purpose: 'Set the tags from signals, in code. They follow the data as it loads.',
  paths: ['/lamps/featured'],
});

export const Product = recipeStory(product, {
  purpose: 'Give search engines a product’s price and stock, as structured data.',
  paths: ['/lamps/heron', '/lamps/dune'],
});

export const MissingPage = recipeStory(missingPage, {
  purpose:
    'With a resolver: keep what is gone out of search results, and the rest in during an outage.',
  paths: ['/lamps/comet', '/no/such/page', '/lamps/outage', '/lamps/heron'],
  firstFile: 'resolved-page.ts',
});

export const CmsValues = {
  ...recipeStory(cms, {
    purpose:
      'Use what editors wrote in WordPress with Yoast SEO. It needs the html-entities package.',
    paths: ['/blog/warm-light', '/blog/pendant-height', '/blog/deleted'],
    firstFile: 'post-route.ts',
  }),
  name: 'Values from a CMS',
};

export const ServiceInjection = recipeStory(serviceInjection, {
  purpose: 'Set, change and clear tags by calling a service.',
  paths: ['/lamps/dune'],
});

export const PathConfig = recipeStory(pathConfig, {
  purpose: 'Keep the tags of all pages in one list, with no change to routes or components.',
  paths: ['/about', '/lamps/heron', '/lamps/moon', '/account/orders/7'],
});

export const NestedOverrides = recipeStory(nestedOverrides, {
  purpose: 'Let a route, a page and a dialog each set tags. The most specific wins, tag by tag.',
  paths: ['/lamps/heron'],
});

export const Languages = recipeStory(languages, {
  purpose: 'Link each page to its translations with hreflang.',
  paths: ['/de/lamps/heron', '/lamps/heron'],
});

export const LanguageSwitcher = recipeStory(languageSwitcher, {
  purpose:
    'Translate paths and slugs once, for hreflang and a switcher. The oak lamp has no French page.',
  paths: ['/lamps/oak-lamp', '/lamps/brass-lamp', '/de/impressum'],
  firstFile: 'language-switcher.ts',
});
