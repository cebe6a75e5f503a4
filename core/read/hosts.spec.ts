import { resolveHead } from 'ngx-seo-head/core';
import { readFindings } from 'ngx-seo-head/testing';

const WRONG = [
  'shop example',
  'shop%20example',
  'shop,example',
  'shop..example',
  '.shop.example',
  "shop'example",
];

describe.each(WRONG)('the host %s', (host) => {
  it.each([
    [{ canonicalUrl: `https://${host}/a` }, {}],
    [{ image: `//${host}/a.png` }, { siteUrl: 'https://shop.example' }],
    [{ alternates: { de: `http://${host}` } }, {}],
    [{}, { siteUrl: `https://${host}` }],
  ])('is refused in %j %j', (fields, options) => {
    expect(() => resolveHead(fields, options)).toThrow(/refused .*expected an http\(s\) URL/);
  });

  it('is a finding in HTML', () => {
    const findings = readFindings(`<link rel="canonical" href="https://${host}/a">`);
    expect(findings.map(({ rule }) => rule)).toContain('url-relative');
  });
});

it.each([
  'my_shop.example.',
  'localhost:4200',
  '[::1]',
  '127.0.0.1',
  'ann@shop.example',
  'bücher.example',
])('takes the host %s', (host) =>
  expect(resolveHead({ canonicalUrl: `https://${host}/a` })).not.toEqual([]),
);
