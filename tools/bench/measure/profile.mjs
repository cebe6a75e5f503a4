import { readFileSync } from 'node:fs';
import { buildApp } from './build.mjs';
import { startRenderer } from './render-process.mjs';
import { microseconds, table } from './report.mjs';

const RENDERS = 6000;
const ROWS = 60;

/** Microseconds for each function, in the later half of the samples: the first is warm-up. */
function timesOf({ nodes, samples, timeDeltas }) {
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const nameOf = ({ callFrame: { functionName, url, lineNumber, columnNumber } }) =>
    `${functionName || '(anonymous)'} ${url.split('/').pop()}:${lineNumber + 1}:${columnNumber + 1}`;
  const times = new Map();
  const add = (name, key, time) => {
    if (!times.has(name)) times.set(name, { self: 0, total: 0 });
    times.get(name)[key] += time;
  };
  for (let at = samples.length >> 1; at < samples.length; at++) {
    const stack = [];
    for (let node = byId.get(samples[at]); node; node = parents.get(node.id))
      stack.push(nameOf(node));
    add(stack[0], 'self', timeDeltas[at]);
    for (const name of new Set(stack)) add(name, 'total', timeDeltas[at]);
  }
  return [...times].filter(([name]) => !name.startsWith('(idle)'));
}

/** Renders one contender under `node --cpu-prof`, with its names kept, and prints the top of it. */
export async function profileRender(name) {
  process.env.NG_BUILD_MANGLE = '0';
  const folder = buildApp(`render/${name}`, { server: true, folder: `out/bench/profile/${name}` });
  const file = `${folder}/render.cpuprofile`;
  const flags = [
    '--cpu-prof',
    '--cpu-prof-interval=250',
    `--cpu-prof-dir=${folder}`,
    '--cpu-prof-name=render.cpuprofile',
  ];
  const { run, stop } = startRenderer(folder, flags);
  const { time } = await run(RENDERS).finally(stop);
  const times = timesOf(JSON.parse(readFileSync(file, 'utf8')));
  const whole = times.reduce((sum, [, { self }]) => sum + self, 0);
  const share = (part) => `${((part / whole) * 100).toFixed(2)}%`;
  table(
    `Where a render of ${microseconds(time)} goes`,
    ['', 'Self', 'With its calls'],
    times
      .sort((a, b) => b[1].self - a[1].self)
      .slice(0, ROWS)
      .map(([name, { self, total }]) => [name, share(self), share(total)]),
  );
  console.log(`\nThe whole profile is in ${file}.`);
}
