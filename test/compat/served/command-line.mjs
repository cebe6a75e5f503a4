import { expect, test } from '@playwright/test';
import { Folder } from '../support/folder.mjs';

const app = new Folder(process.env.COMPAT_APP, process.env);

test('audit crawls the app, and finds nothing in its pages, cards, sitemap or robots.txt', ({
  baseURL,
}) => {
  const { pages, findings } = JSON.parse(app.npx(['ngx-seo-head', 'audit', baseURL, '--json']));
  expect(pages).toBe(5);
  // A new app trusts no proxy. Up to Angular 21, it then sends the empty app.
  const expected = Number(process.env.COMPAT_MAJOR) < 22 ? ['proxy-shell'] : [];
  expect(findings.map(({ rule }) => rule)).toEqual(expected);
});

test('sitemap lists the indexable pages', ({ baseURL }) => {
  app.npx(['ngx-seo-head', 'sitemap', baseURL]);
  const urls = app.read('sitemap.xml').match(/(?<=<loc>)[^<]+/g);
  expect(urls.sort()).toEqual([
    'https://shop.example/',
    'https://shop.example/about',
    'https://shop.example/lamp',
    'https://shop.example/shelf/7',
  ]);
  expect(app.read('robots.txt')).toContain('Sitemap: https://shop.example/sitemap.xml');
});
