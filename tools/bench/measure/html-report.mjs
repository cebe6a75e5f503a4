import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { chromiumFlags, chromiumPath } from '../../chromium.mjs';
import { median, table } from './report.mjs';

const RUNS = 5;
const SITE = 'https://shop.example';
const HEADER = Array.from({ length: 20 }, (_, n) => `<a href="/gone/${n}">Gone</a>`).join('');

/** What is wrong with each page, and the rule to filter by. No two pages share a long title. */
const CASES = [
  { name: 'One fault on each page', rule: 'title-length', faults: { longTitle: true } },
  { name: 'A header with 20 broken links', rule: 'link-broken', faults: { header: HEADER } },
  { name: 'Each page lost since a baseline', rule: 'page-lost', earlier: { section: 'lights' } },
  {
    name: 'Three faults on each page, and each changed since a baseline',
    rule: 'tag-changed',
    faults: { longTitle: true, longDescription: true, missingImage: true },
    earlier: { edition: 'old', longTitle: true, longDescription: true },
  },
];

/** Words that differ for each seed. They compress less well than a real site's. */
function words(seed, length) {
  const bytes = createHash('shake256', { outputLength: length }).update(seed).digest();
  return Array.from(bytes, (byte, at) => (at % 7 === 6 ? ' ' : 'etaoinsrhldcumfp'[byte % 16])).join(
    '',
  );
}

function writeSite(folder, pages, options = {}) {
  const { section = 'lamps', edition = '', header = '' } = options;
  rmSync(folder, { recursive: true, force: true });
  for (let n = 0; n < pages; n++) {
    mkdirSync(join(folder, `${section}/${n}`), { recursive: true });
    writeFileSync(
      join(folder, `${section}/${n}/index.html`),
      `<!doctype html><html lang="${n % 2 ? 'de' : 'en'}"><head><meta charset="utf-8">
      <title>${words(`title ${edition} ${n}`, options.longTitle ? 90 : 45)}</title>
      <meta name="description" content="${words(`description ${edition} ${n}`, options.longDescription ? 200 : 150)}">
      <link rel="canonical" href="${SITE}/${section}/${n}">
      <meta property="og:image" content="${SITE}/${options.missingImage ? `cards/${n}` : 'card'}.png">
      </head><body>${header}<p>${words(`text ${n}`, 60)}</p><a href="/${section}/${(n + 1) % pages}">Next</a></body></html>`,
    );
  }
  writeFileSync(join(folder, 'card.png'), 'png');
}

/** The milliseconds until the list is painted, and those of the slowest filter. */
async function timesOf(browser, file, filters) {
  const page = await browser.newPage({ offline: true });
  await page.goto(pathToFileURL(file).href, { waitUntil: 'commit' });
  await page.waitForSelector('article');
  const times = await page.evaluate(async (filters) => {
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    await painted();
    const open = performance.now();
    const filtering = [];
    for (const [id, value] of filters) {
      const control = document.getElementById(id);
      const start = performance.now();
      control.value = value;
      control.dispatchEvent(new Event('input', { bubbles: true }));
      await painted();
      filtering.push(performance.now() - start);
      if (control.value !== value || !document.querySelector('article'))
        throw new Error(`No page matches the ${id} ${value}.`);
      control.value = '';
    }
    return { open, filter: Math.max(...filtering) };
  }, filters);
  await page.close();
  return times;
}

export async function measureHtmlReport(pages = 10_000) {
  const folder = mkdtempSync(join(tmpdir(), 'ngx-seo-head-'));
  const [site, earlier, file] = ['site', 'earlier', 'report.html'].map((name) =>
    join(folder, name),
  );
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
  try {
    const rows = [];
    for (const { name, rule, faults, earlier: old } of CASES) {
      writeSite(site, pages, faults);
      if (old) writeSite(earlier, pages, old);
      const args = old ? ['--baseline', earlier] : [];
      // The first letter of a search matches each page, so all of them are ranked.
      const filters = [
        ['query', 'e'],
        ['query', 'lamps/12'],
        ['rule', rule],
        ['language', 'de'],
        ...(old ? [['outcome', rule === 'page-lost' ? 'lost' : 'changed']] : []),
      ];
      rmSync(file, { force: true });
      const { status, stderr } = spawnSync(
        process.execPath,
        ['--max-old-space-size=512', 'dist/cli.mjs', 'audit', site, '--html', file, ...args],
        { encoding: 'utf8' },
      );
      assert.ok(status === 0 || status === 1, stderr);
      const runs = [];
      for (let run = 0; run < RUNS; run++) runs.push(await timesOf(browser, file, filters));
      rows.push([
        name,
        `${(statSync(file).size / 1e6).toFixed(1)} MB`,
        ...['open', 'filter'].map(
          (time) => `${median(runs.map((one) => one[time])).toFixed(0)} ms`,
        ),
      ]);
    }
    table(
      `The HTML report of ${pages.toLocaleString('en')} pages`,
      ['Site', 'Size', 'Opens in', 'Slowest filter'],
      rows,
    );
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
