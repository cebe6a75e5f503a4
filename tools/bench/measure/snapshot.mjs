import express from 'express';
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { headlessShellPath } from '../../chromium.mjs';
import { buildApp } from './build.mjs';
import { median, table } from './report.mjs';

const OPEN_PAGES = fileURLToPath(new URL('open-pages-run.mjs', import.meta.url));
const SITE = 'https://shop.example';
const CONCURRENCY = '6';
const RUNS = 3;

/** The resident megabytes of a process, and of it with all that it has started. */
async function memoryOf(pid) {
  const { stdout } = await promisify(execFile)('ps', ['-e', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set([pid]);
  for (const member of family)
    for (const [id, parent] of rows) if (parent === member) family.add(id);
  const sum = (isCounted) =>
    rows.reduce((all, [id, , size]) => all + (isCounted(id) ? size * 0.001024 : 0), 0);
  return { own: sum((id) => id === pid), all: sum((id) => family.has(id)) };
}

async function run(...args) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const samples = [];
  const timer = setInterval(async () => samples.push(await memoryOf(child.pid)), 1000);
  const [stdout, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  clearInterval(timer);
  assert.equal(code, 0, stdout);
  const peak = (key) => Math.max(...samples.map((sample) => sample[key]));
  return {
    stdout,
    seconds: (performance.now() - start) / 1000,
    own: peak('own'),
    all: peak('all'),
  };
}

/** Serves the build and its API, for a shop of `total` pages. */
async function withServer(build, total, action) {
  const server = express()
    .get('/api/related/:id', ({ params: { id } }, response) => {
      response.json(Array.from({ length: 10 }, (_, n) => id * 10 + n + 1).filter((n) => n < total));
    })
    .use(express.static(build, { maxAge: '1h' }))
    .use((_, response) => response.sendFile('index.html', { root: build }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    return await action(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
  }
}

async function snapshot(build, origin, total) {
  const folder = mkdtempSync(join(tmpdir(), 'ngx-seo-head-'));
  try {
    cpSync(build, folder, { recursive: true });
    const options = {
      'site-url': SITE,
      backend: origin,
      browser: headlessShellPath(),
      concurrency: CONCURRENCY,
    };
    const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
    const result = await run('dist/cli.mjs', 'snapshot', folder, ...flags);
    assert.ok(result.stdout.startsWith(`Wrote ${total.toLocaleString('en')} pages`), result.stdout);
    for (let n = 1; n < total; n++)
      assert.ok(
        readFileSync(`${folder}/lamps/${n}/index.html`).includes(`<title>Floor lamp no. ${n} `),
      );
    return result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function measureSnapshot() {
  const build = `${buildApp('lamp-shop', { lazy: true })}/browser`;
  const runs = { open: [], few: [] };
  await withServer(build, 200, async (origin) => {
    for (let n = 0; n < RUNS; n++) {
      runs.open.push(await run(OPEN_PAGES, headlessShellPath(), origin, '200', CONCURRENCY));
      runs.few.push(await snapshot(build, origin, 200));
    }
  });
  const many = [await withServer(build, 2000, (origin) => snapshot(build, origin, 2000))];

  const middle = (results, key) => median(results.map((result) => result[key]));
  const row = (name, results) => [
    name,
    `${middle(results, 'seconds').toFixed(1)} s`,
    ...['own', 'all'].map((key) => `${middle(results, key).toFixed(0)} MB`),
  ];
  table(
    'Snapshots',
    ['', 'Time', 'Peak memory', 'With the browser'],
    [
      row('Opening 200 pages', runs.open),
      row('`snapshot` of 200', runs.few),
      row('`snapshot` of 2,000', many),
    ],
  );
}
