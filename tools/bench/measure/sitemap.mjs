import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, table } from './report.mjs';

const RUN = fileURLToPath(new URL('sitemap-run.mjs', import.meta.url));
const CRAWL = fileURLToPath(new URL('sitemap-crawl-run.mjs', import.meta.url));
const RUNS = 3;

export function measureSitemap() {
  const rows = [250_000, 1_000_000].flatMap((total) =>
    ['ngx-seo-head', 'sitemap'].map((name) => {
      const runs = Array.from({ length: RUNS }, () =>
        JSON.parse(execFileSync(process.execPath, [RUN, name, total])),
      );
      for (const { urls } of runs) assert.equal(urls, total);
      const most = (key) => Math.max(...runs.map((run) => run[key])).toFixed(0);
      const time = median(runs.map(({ seconds }) => seconds)).toFixed(1);
      return [
        total.toLocaleString('en'),
        name,
        `${time} s`,
        `${most('blocked')} ms`,
        `${most('megabytes')} MB`,
      ];
    }),
  );
  table('A served sitemap', ['URLs', '', 'Time', 'Longest block', 'Peak memory'], rows);
  measureCrawl();
}

export function measureCrawl() {
  const rows = [500, 5000].map((total) => {
    const { urls, renders, seconds, megabytes } = JSON.parse(
      execFileSync(process.execPath, ['--max-old-space-size=512', CRAWL, total]),
    );
    assert.equal(urls, total);
    return [
      total.toLocaleString('en'),
      renders.toLocaleString('en'),
      `${seconds.toFixed(1)} s`,
      `${megabytes.toFixed(0)} MB`,
    ];
  });
  table(
    'A crawl with 250 filter links on each page, in a 512 MB heap',
    ['Pages', 'Renders', 'Time', 'Peak memory'],
    rows,
  );
}
