import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderHead } from 'ngx-seo-head/core';
import { median, table } from './report.mjs';

const RUNS = 7;

const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

const PARSE_ONLY = `
  import { readdirSync, readFileSync } from 'node:fs';
  import { parse } from 'parse5';
  for (const file of readdirSync(process.argv[1], { recursive: true })) {
    if (file.endsWith('.html')) parse(readFileSync(process.argv[1] + '/' + file, 'utf8'));
  }`;

/** A page of about 50 kB with a full head and 100 links to other pages. */
function pageHtml(n, pages) {
  const fields = {
    title: `Floor lamp no. ${n}`,
    description: `Lamp no. ${n} has a brass stem and a linen shade.`,
    image: '/card.png',
    alternates: { en: `/lamps/${n}` },
    jsonLd: { '@type': 'Product', name: `Lamp ${n}`, offers: { '@type': 'Offer', price: n } },
    meta: [{ charset: 'utf-8' }],
  };
  const head = renderHead(fields, { siteUrl: 'https://shop.example', path: `/lamps/${n}` });
  const text = 'It throws a warm, even light over a chair and a side table. '.repeat(6);
  const cards = Array.from({ length: 100 }, (_, m) => {
    const link = `<a href="/lamps/${(n + m * 37) % pages}">Lamp ${m}</a>`;
    return `<article class="card"><h2 class="card-title">${link}</h2><p class="card-text">${text}</p></article>`;
  });
  return `<!doctype html><html><head>${head}</head><body>${cards.join('\n')}</body></html>`;
}

function run(...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_PEAK, ...args],
    { encoding: 'utf8' },
  );
  assert.equal(status, 0, stdout + stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(stderr) * 0.001024,
    stdout,
  };
}

export function measureCommandLine() {
  const rows = [1000, 10_000].map((pages) => {
    const folder = mkdtempSync(join(tmpdir(), 'ngx-seo-head-'));
    try {
      writeFileSync(join(folder, 'card.png'), '');
      for (let n = 0; n < pages; n++) {
        mkdirSync(join(folder, `lamps/${n}`), { recursive: true });
        writeFileSync(join(folder, `lamps/${n}/index.html`), pageHtml(n, pages));
      }
      const runs = Array.from({ length: RUNS }, () => ({
        parse: run('--input-type=module', '-e', PARSE_ONLY, folder),
        audit: run('dist/cli.mjs', 'audit', folder, '--json'),
      }));
      assert.deepEqual(JSON.parse(runs[0].audit.stdout), { pages, findings: [] });
      const [parse, audit] = ['parse', 'audit'].map((name) =>
        median(runs.map((one) => one[name].seconds)),
      );
      const peak = Math.max(...runs.map((one) => one.audit.megabytes));
      return [
        pages.toLocaleString('en'),
        `${parse.toFixed(1)} s`,
        `${audit.toFixed(1)} s`,
        (audit / parse).toFixed(2),
        `${peak.toFixed(0)} MB`,
      ];
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
  table('The site audit', ['Pages', 'Parsing alone', 'Audit', 'Ratio', 'Peak memory'], rows);
}
