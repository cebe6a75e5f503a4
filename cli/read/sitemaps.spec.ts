import { gzipSync } from 'node:zlib';
import { readSitemaps } from './sitemaps';

// The package is ESM only, which Jest can't load. The command's own tests cover it.
jest.mock('@exodus/bytes/encoding.js', () => ({
  legacyHookDecode: (bytes, encoding) =>
    new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : encoding).decode(bytes),
}));
jest.mock('html-encoding-sniffer', () => jest.fn());

const SITE = 'https://shop.example';
const xml = (encoding = 'UTF-8') =>
  `<?xml version="1.0" encoding="${encoding}"?>\n<urlset>\n<url><loc>\n${SITE}/é?a&amp;b\n</loc></url>\n</urlset>`;
const read = async (content) =>
  (await readSitemaps(`${SITE}/`, undefined, async () => Buffer.from(content))).sitemaps[0];

it.each([
  ['with a byte-order mark and CRLF', `\ufeff${xml().replaceAll('\n', '\r\n')}`],
  ['as UTF-16', Buffer.from(`\ufeff${xml('UTF-16')}`, 'utf16le')],
  ['in a declared code page', Buffer.from(xml('ISO-8859-1'), 'latin1')],
  ['with gzip', gzipSync(xml())],
  ['as text', `${SITE}/é?a&b\r\n`],
])('reads a sitemap saved %s', async (_, content) => {
  expect((await read(content)).pages).toEqual([`${SITE}/%C3%A9?a&b`]);
});

it.each([
  ['an undeclared code page', () => Buffer.from(xml(), 'latin1'), 'is not UTF-8'],
  ['a run of <!--', () => `<urlset>${'<!--'.repeat(2e6)}`, 'ends before'],
  ['a run of <urlset', () => '<urlset '.repeat(1e6), 'ends before'],
  ['a run of <loc>', () => `<urlset>${'<loc>'.repeat(1.9e6)}</urlset>`, '50,000 URLs'],
])('names the fault of a sitemap with %s', async (_, content, fault) => {
  expect((await read(content())).fault).toContain(fault);
});
