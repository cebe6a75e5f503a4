import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderHead } from 'ngx-seo-head/core';
import { median, table } from './report.mjs';

// `BENCH_RUNS=1 BENCH_PAGES=1000 npm run bench -- cli` gives a first figure sooner.
const RUNS = Number(process.env.BENCH_RUNS ?? 7);
const SIZES = (process.env.BENCH_PAGES ?? '1000,10000').split(',').map(Number);
assert.ok(
  [RUNS, ...SIZES].every((amount) => Number.isInteger(amount) && amount > 0),
  'BENCH_RUNS takes a whole number, and BENCH_PAGES one or more with commas between them.',
);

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
  return `<!doctype html><html><head>${head}</head><body><p>${fields.description}</p>${cards.join('\n')}</body></html>`;
}

function run(...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=512', '--import', PRINT_PEAK, ...args],
    { encoding: 'utf8' },
  );
  assert.equal(status, 0, stdout + stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(stderr) * 0.001024,
    stdout,
  };
}

/** Runs each command on a folder of that many pages, in turns. */
function measureSite(pages) {
  const parent = mkdtempSync(join(tmpdir(), 'ngx-seo-head-'));
  const [folder, report] = [join(parent, 'site'), join(parent, 'report.html')];
  try {
    for (let n = 0; n < pages; n++) {
      mkdirSync(join(folder, `lamps/${n}`), { recursive: true });
      writeFileSync(join(folder, `lamps/${n}/index.html`), pageHtml(n, pages));
    }
    writeFileSync(join(folder, 'card.png'), '');
    const audit = (...args) => {
      const outcome = run('dist/cli.mjs', 'audit', folder, '--json', ...args);
      const result = JSON.parse(outcome.stdout);
      assert.deepEqual([result.pages, result.findings], [pages, []]);
      return outcome;
    };
    const runs = Array.from({ length: RUNS }, () => ({
      parse: run('--input-type=module', '-e', PARSE_ONLY, folder),
      audit: audit(),
      baseline: audit('--baseline', folder),
      html: audit('--html', report),
    }));
    return {
      size: pages.toLocaleString('en'),
      seconds: (name) => median(runs.map((one) => one[name].seconds)),
      peak: (name) => `${Math.max(...runs.map((one) => one[name].megabytes)).toFixed(0)} MB`,
      reportBytes: statSync(report).size,
    };
  } finally {
    rmSync(parent, { recursive: true });
  }
}

export function measureCommandLine() {
  const sites = SIZES.map(measureSite);
  const compared = (before, after) => [
    `${before.toFixed(1)} s`,
    `${after.toFixed(1)} s`,
    (after / before).toFixed(2),
  ];
  table(
    'The site audit',
    ['Pages', 'Parsing alone', 'Audit', 'Ratio', 'Peak memory'],
    sites.map(({ size, seconds, peak }) => [
      size,
      ...compared(seconds('parse'), seconds('audit')),
      peak('audit'),
    ]),
  );
  // The folder is its own baseline, so auditing both sides is two audits of it.
  table(
    'With a baseline',
    ['Pages', 'Auditing both sides', 'With --baseline', 'Ratio', 'Peak memory'],
    sites.map(({ size, seconds, peak }) => [
      size,
      ...compared(2 * seconds('audit'), seconds('baseline')),
      peak('baseline'),
    ]),
  );
  table(
    'With a report',
    ['Pages', 'Audit', 'With --html', 'Ratio', 'Peak memory', 'Report'],
    sites.map(({ size, seconds, peak, reportBytes }) => [
      size,
      ...compared(seconds('audit'), seconds('html')),
      peak('html'),
      `${(reportBytes / 1e6).toFixed(1)} MB`,
    ]),
  );
}
