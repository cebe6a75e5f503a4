// Writes a site of one page with the entry points that need no Angular, and reads it back.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { auditHead } from 'ngx-seo-head/audit';
import { renderHead, resolveHead } from 'ngx-seo-head/core';
import { webSiteSchema } from 'ngx-seo-head/schema';
import { readFindings, readHead } from 'ngx-seo-head/testing';

const url = 'https://shop.example/';
const options = { siteUrl: url, path: '/' };
const fields = {
  title: 'Lamps & shades',
  description: 'Lamps for desks, floors and ceilings, made to order and sent within a week.',
  image: 'https://images.example/card.jpg',
  jsonLd: webSiteSchema({ name: 'Lamp Shop', url }),
};
const html = `<!doctype html><html><head>${renderHead(fields, options)}</head><body><p>${fields.description}`;
mkdirSync('site');
writeFileSync('site/index.html', html);

const { title, canonical, jsonLd } = readHead(html);
assert.equal(title, 'Lamps & shades');
assert.equal(canonical, url);
assert.deepEqual(jsonLd, [
  { '@context': 'https://schema.org', '@type': 'WebSite', name: 'Lamp Shop', url },
]);
assert.deepEqual(readFindings(html), []);
assert.deepEqual(
  auditHead(resolveHead({ ...fields, title: false }, options)).map(({ rule }) => rule),
  ['title-missing'],
);
