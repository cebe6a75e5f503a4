import { auditHead } from 'ngx-seo-head/audit';
import { resolveHead } from 'ngx-seo-head/core';

function severities(rule, fields, options = { siteUrl: 'https://shop.example' }) {
  return auditHead(resolveHead(fields, options))
    .filter((finding) => finding.rule === rule)
    .map(({ severity }) => severity);
}

it.each([
  'noai, noimageai',
  'NOODP,NOYDIR, noyaca',
  'archive, nositelinkssearchbox, nopagereadaloud',
  'unavailable_after: 2030-12-31, archive',
  'unavailable_after: Monday, November 25, 2030, max-snippet: 5',
])('accepts the robots rules %j', (robots) => {
  expect(severities('robots-invalid', { robots })).toEqual([]);
});

it.each([
  'noidex',
  'noidnex',
  'no index',
  'no-follow',
  'nosnipet',
  'max-snippet:many',
  'max-snippet=5',
])('calls the lost robots rule %j an error', (robots) => {
  expect(severities('robots-invalid', { robots })).toEqual(['error']);
});

it.each([
  'noads',
  'dofollow',
  'imageindex',
  'index, noindex',
  'noindex nofollow',
  'noindex; follow',
])('only warns of the robots rules %j', (robots) => {
  expect(severities('robots-invalid', { robots })).toEqual(['warning']);
});

it.each([
  ['title-missing', {}, 'error'],
  ['title-missing', { robots: 'noindex' }, 'warning'],
  ['title-missing', { ogTitle: 'Lamp' }, 'warning'],
  ['url-relative', { canonicalUrl: '/lamp' }, 'warning'],
  ['url-relative', { alternates: { de: '/de' } }, 'error'],
  ['twitter-card-invalid', { twitterCard: 'photo' }, 'warning'],
  ['hreflang-no-self', { canonicalUrl: '/a', alternates: { de: '/de' } }, 'warning'],
])('%s on %j has the severity %s', (rule, fields, severity) => {
  expect(severities(rule, fields, { social: false })).toEqual([severity]);
});
