import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ng } from './build.mjs';
import { interleaved, table } from './report.mjs';

const PAGES = ['/lamps', '/lamps/dune'];
const REQUESTS = 20;

async function serve(name, port) {
  const server = spawn(process.execPath, [`out/bench/${name}/server/server.mjs`], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: port },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const failed = once(server, 'exit').then(() => assert.fail(`the ${name} server stopped`));
  await Promise.race([once(server.stdout, 'data'), failed]);
  const get = async (path) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`);
    assert.equal(response.status, 200);
    return response.text();
  };
  return { get, stop: () => server.kill() };
}

/** Renders the demo as it is, and with the library swapped for stand-ins that do nothing. */
export async function measureServer() {
  ng('build', 'demo', '--output-path=out/bench/demo');
  ng(
    'build',
    'demo',
    '--output-path=out/bench/inert',
    '--ts-config=tools/bench/inert/tsconfig.json',
  );
  const servers = [];
  try {
    servers.push(await serve('inert', 4320), await serve('demo', 4321));
    const rows = [];
    for (const path of PAGES) {
      const [without, withIt] = [await servers[0].get(path), await servers[1].get(path)];
      assert.deepEqual(
        [without, withIt].map((html) => html.includes('og:title')),
        [false, true],
      );
      const timers = servers.map(({ get }) => async () => {
        const start = performance.now();
        for (let n = 0; n < REQUESTS; n++) await get(path);
        return (performance.now() - start) / REQUESTS;
      });
      await interleaved(25, timers);
      const [before, after] = await interleaved(101, timers);
      const added = `${((after / before - 1) * 100).toFixed(1)}%`;
      rows.push([`\`${path}\``, `${before.toFixed(2)} ms`, `${after.toFixed(2)} ms`, added]);
    }
    table('A server render of the demo', ['Page', 'Without', 'With', 'Added'], rows);
  } finally {
    for (const { stop } of servers) stop();
  }
}
