import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folderOf, SITE } from '../../test/support/cli';
import { readPathList } from './path-list';

const [A, B] = [`${SITE}/oak`, `${SITE}/café`];
const entries = (content) => readPathList(join(folderOf({ '/list.csv': content }), 'list.csv'));
const read = (content) => entries(content).map(({ text }) => decodeURI(text));
const TABLE = `URL,Last crawled\n${A},2026-12-01\n${B},2026-12-02\n`;
const XML = `<?xml version="1.0"?>\n<!-- a\nb -->\n<urlset>\n<url><loc>${A}</loc></url>\n<url><loc>${B}</loc></url></urlset>`;

it.each([
  ['one a line', `# Old, and gone\n${A}\n\n${B} # sold, out\n`],
  ['a table from Search Console', TABLE],
  ['its table of top pages', `Top pages,Clicks,CTR\r\n${A},"1,204",3%\r\n${B},7,1%\r\n`],
  ['that table in another language', `上位のページ,クリック数\n${A},12\n${B},7`],
  ['semicolons', `URL;Grund, kurz\n${A};weg, alt\n${B};\n;\n`],
  ['tabs', `URL\tClicks\n${A}\t1\n${B}\t2`],
  ['tabs and no header', `${A}\t1\n${B}\t2`],
  ['quotes', `"URL","Note"\n"${A}","two\nlines"\n"${B}","a 5"" lamp"`],
  ['one column', `URL\n${A}\n"${B}"`],
  ['one column with a title', `Removed in spring\n\nTop pages\n${A}\n${B}`],
  ['URLs in a later column', `#;Name;Wo\n1;Oak;${A}\n2;Café;${B}`],
  ['URLs in a later column and no header', `2026-12-01,${A}\n2026-12-02,${B}`],
  ['two columns of URLs', `Referrer,URL\n${SITE}/,${A}\n${SITE}/,${B}`],
  ['titles above the header', `sep=,\nExport, December\nProperty,${SITE}/\n\n${TABLE}`],
  ['a header that is repeated', `URL,Clicks\n${A},1\nURL,Clicks\n${B},2`],
  ['no scheme', 'shop.example/oak\nshop.example/café'],
  ['Windows-1252', Buffer.from(TABLE, 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${TABLE}`, 'utf16le')],
  ['accents that stand apart', TABLE.normalize('NFD')],
  ['a byte-order mark', `\ufeff${TABLE}`],
  ['a sitemap', XML],
  ['a sitemap with gzip', gzipSync(XML)],
])('reads a list with %s', (_, content) => {
  expect(read(content)).toEqual([A, B]);
});

it.each([
  [['/map/52.5,13.4', '/map/48.1,11.5']],
  [[`${SITE}/lamp,12`, `${SITE}/go?to=a,${SITE}/b`]],
  [['/lamps;color=red', '/lamps;color=blue']],
  [['pages', 'about', '/contact']],
  [['address', '/contact']],
  [['sale/**', ':lang/old']],
])('keeps each of the plain lines %j whole', (lines) => {
  expect(read(lines.join('\n'))).toEqual(lines);
});

it('reads paths with no first slash from a column that is named for them', () => {
  expect(read('Reason,Path\nsold,lamps/oak')).toEqual(['lamps/oak']);
});

it.each([
  [TABLE, [2, 3]],
  [`URL,Note\r\n\r\n${A},"two\r\nlines"\r\n# Later\r\n${B},`, [3, 6]],
  [XML, [5, 6]],
])('knows the line of each entry of %j', (content, lines) => {
  expect(entries(content).map(({ line }) => line)).toEqual(lines);
});

it.each([
  ['a row with no URL', `${TABLE}Total,2`, /line 4: Total is not/],
  ['an empty cell', `${TABLE},2026-12-03`, /line 4: .* has no URL/],
  ['a comma that has no quotes', `${TABLE}${A},b,2026-12-03`, /line 4: .* more cells/],
  ['a quote that is not closed', `${TABLE}"${A},1\n${B},2`, /line 4: .*quote/],
  ['rows and no header', `${A},2026-12-01`, /line 1: .* header/],
  ['rows with semicolons and no header', '/oak;sold\n/arc;old', /line 1: .* header/],
  ['two columns of URLs with no telling name', `Old,New\n${A},${B}`, /line 1: .* "URL"/],
  ['a table with no URLs', 'Top queries,Clicks\noak lamp,12', /line 1: /],
  ['words', '/oak\nand the other lamps', /line 2: /],
  ['another scheme', '/oak\nmailto:ada@shop.example', /line 2: /],
  ['a workbook', 'PK\x03\x04\x14\0', /zip file or a workbook.*CSV/],
  ['an index of sitemaps', `<sitemapindex><loc>${SITE}/1.xml</loc></sitemapindex>`, /index/],
  ['a sitemap that breaks off', XML.slice(0, -9), /ends before/],
])('says what is wrong with %s', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});
