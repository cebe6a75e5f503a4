import assert from 'node:assert/strict';
import { JSDOM } from 'jsdom';
import { buildApp } from './build.mjs';
import { startRenderer } from './render-process.mjs';
import { median, microseconds, table } from './report.mjs';

const WARM_UP = 1500;
const ROUNDS = 31;
const RENDERS = 20;

/** The base comes first, and then the head that all others must match. */
const CONTENDERS = {
  base: 'No head code',
  'title-meta': '`Title` and `Meta` by hand',
  'ngx-meta': 'ngx-meta, from the component',
  component: 'ngx-seo-head, `<ngx-seo>`',
  'ngx-meta-route-data': 'ngx-meta, route data',
  'route-data': 'ngx-seo-head, route data',
};

/** The ngx-meta app that does the same job as each of ours. */
export const RIVALS = { component: 'ngx-meta', 'route-data': 'ngx-meta-route-data' };

function readHead(html) {
  const { head } = new JSDOM(html).window.document;
  return [
    ...head.querySelectorAll('title, meta[content], [rel=canonical], script[type*="ld+json"]'),
  ]
    .map((tag) => {
      const name = tag.getAttribute('property') ?? tag.name ?? tag.localName;
      return `${name} ${tag.content ?? tag.href ?? tag.textContent}`;
    })
    .sort();
}

async function assertSameHeads(renderers, folders) {
  const heads = [];
  for (const { run } of renderers) {
    const { html } = await run(2);
    assert.match(html, /<h1>Floor lamp no. 1</);
    heads.push(readHead(html));
  }
  assert.equal(heads[1].length, 16, 'expected 15 tags and the viewport');
  for (let at = 2; at < heads.length; at++) {
    assert.deepEqual(heads[at], heads[1], `${folders[at]} gives another head`);
  }
}

/** Times all contenders in new processes. Gives a row of times for each round. */
async function timeRounds(folders) {
  const renderers = folders.map((folder) => startRenderer(folder));
  try {
    await assertSameHeads(renderers, folders);
    await Promise.all(renderers.map(({ run }) => run(WARM_UP)));
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const times = [];
      for (let turn = 0; turn < renderers.length; turn++) {
        const at = (round + turn) % renderers.length;
        times[at] = (await renderers[at].run(RENDERS)).time;
      }
      rounds.push(times);
    }
    return rounds;
  } finally {
    await Promise.all(renderers.map(({ stop }) => stop()));
  }
}

/** No two processes are optimised quite alike, so it all happens in several `sets` of them. */
export async function measureRender({
  names = Object.keys(CONTENDERS),
  build = buildApp,
  sets = 3,
} = {}) {
  const folders = names.map((name) => build(`render/${name}`, { server: true }));
  const results = [];
  for (let set = 0; set < sets; set++) results.push(await timeRounds(folders));
  const all = results.flat();
  // Against the base of the same round, so that a slow moment cancels out.
  const added = (rounds, at) => median(rounds.map((times) => times[at] - times[0]));
  table(
    'Processor time of a server render',
    ['', 'Time', 'Added', 'Added, from set to set', 'Against ngx-meta'],
    names.map((name, at) => {
      const row = [CONTENDERS[name], microseconds(median(all.map((times) => times[at])))];
      if (!at) return [...row, '', '', ''];
      const bySet = results.map((rounds) => added(rounds, at));
      const rival = names.indexOf(RIVALS[name]);
      return [
        ...row,
        microseconds(added(all, at)),
        `${Math.min(...bySet).toFixed(0)}–${microseconds(Math.max(...bySet))}`,
        rival < 0 ? '' : `${(added(all, at) / added(all, rival)).toFixed(2)}×`,
      ];
    }),
  );
}
