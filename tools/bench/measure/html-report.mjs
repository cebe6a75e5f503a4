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
const FILTERS = { query: 'lamps/12', severity: 'hint', rule: 'title-length', language: 'de' };

/** Words that differ for each seed. They compress less well than a real site's. */
function words(seed, length) {
  const bytes = createHash('shake256', { outputLength: length }).update(seed).digest();
  return Array.from(bytes, (byte, at) => (at % 7 === 6 ? ' ' : 'etaoinsrhldcumfp'[byte % 16])).join(
    '',
  );
}

/** Each page has findings, and each release gives it another title and description. */
function writeSite(folder, pages) {
  for (let n = 0; n < pages; n++) {
    mkdirSync(join(folder, `lamps/${n}`), { recursive: true });
    writeFileSync(
      join(folder, `lamps/${n}/index.html`),
      `<!doctype html><html lang="${n % 2 ? 'de' : 'en'}"><head><meta charset="utf-8">
      <title>${words(`title ${folder} ${n}`, 90)}</title>
      <meta name="description" content="${words(`description ${folder} ${n}`, 200)}">
      <link rel="canonical" href="${SITE}/lamps/${n}">
      <meta property="og:image" content="${SITE}/cards/${n}.png">
      </head><body><p>${words(`text ${n}`, 60)}</p><a href="/lamps/${(n + 1) % pages}">Next</a></body></html>`,
    );
  }
}

/** The milliseconds until the list is painted, and those of the slowest filter. */
async function timesOf(browser, file) {
  const page = await browser.newPage({ offline: true });
  await page.goto(pathToFileURL(file).href, { waitUntil: 'commit' });
  await page.waitForSelector('article');
  const times = await page.evaluate(async (filters) => {
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    await painted();
    const open = performance.now();
    const filtering = [];
    for (const [id, value] of Object.entries(filters)) {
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
  }, FILTERS);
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
    for (const release of [site, earlier]) writeSite(release, pages);
    const rows = [];
    for (const [name, ...args] of [
      ['Findings on each page'],
      ['And each page changed since a baseline', '--baseline', earlier],
    ]) {
      rmSync(file, { force: true });
      const { status, stderr } = spawnSync(
        process.execPath,
        ['--max-old-space-size=512', 'dist/cli.mjs', 'audit', site, '--html', file, ...args],
        { encoding: 'utf8' },
      );
      assert.equal(status, 1, stderr);
      const runs = [];
      for (let run = 0; run < RUNS; run++) runs.push(await timesOf(browser, file));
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
