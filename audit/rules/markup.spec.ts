import { auditHead } from 'ngx-seo-head/audit';
import { resolveHead } from 'ngx-seo-head/core';

const found = (fields) =>
  auditHead(resolveHead(fields)).filter(({ rule }) => rule === 'text-markup');

it.each([
  '<p>Oak&nbsp;lamp</p>',
  'Oak<br>lamp',
  'An <strong>oak lamp that was cut…',
  'See <a href="/oak">oak',
  'Oak &amp; ash',
  'Caf&eacute;',
  'It&#8217;s oak',
])('warns once of %j, in a title, a description or an alt', (text) => {
  for (const field of ['title', 'description', 'imageAlt', 'twitterTitle']) {
    const fields = { image: '/a.png', titleTemplate: '%s | Shop', [field]: text };
    expect(found(fields)).toMatchObject([{ severity: 'warning', source: 'fields' }]);
  }
});

it.each([
  'a < b',
  'a<b and c>d',
  'AT&T',
  'R&D; Q&A; Tom&Jerry;',
  'Array<string>',
  'Map<a, b> or Box<b>',
  'I <3 lamps </3',
  'The <p> element',
  'Mara <mara@shop.example>',
])('takes %j for plain text', (title) => {
  expect(found({ title })).toEqual([]);
});
