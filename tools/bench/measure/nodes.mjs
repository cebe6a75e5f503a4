import assert from 'node:assert/strict';
import { buildApp } from './build.mjs';
import { startRenderer } from './render-process.mjs';
import { median, table } from './report.mjs';

const SIZES = [490, 4900];
const RUNS = 7;

async function timeRender(folder, nodes, hasGraph) {
  const env = { ...process.env, NODES: nodes, GRAPH: hasGraph ? 'yes' : '' };
  const { run, stop } = startRenderer(
    folder,
    ['--single-threaded', '--max-old-space-size=512'],
    env,
  );
  try {
    const { html } = await run(5);
    assert.equal(new Set(html.match(/"name":"Thing \d+"/g)).size, nodes);
    const times = [];
    for (let n = 0; n < RUNS; n++) times.push((await run(1)).time / 1000);
    return median(times);
  } finally {
    await stop();
  }
}

/** Shows how a server's render grows with the number of JSON-LD nodes that have an `@id`. */
export async function measureNodes() {
  const folder = buildApp('render/many-nodes', { server: true });
  const rows = [];
  for (const hasGraph of [false, true]) {
    const times = [];
    for (const nodes of SIZES) times.push(await timeRender(folder, nodes, hasGraph));
    rows.push([
      hasGraph ? 'With `withSchemaGraph`' : 'A script each',
      ...times.map((time) => `${time.toFixed(0)} ms`),
      `${(times[1] / times[0]).toFixed(1)}×`,
    ]);
  }
  const sizes = SIZES.map((nodes) => `${nodes.toLocaleString('en')} nodes`);
  table('A server render of many nodes, in a 512 MB heap', ['', ...sizes, 'Growth'], rows);
}
