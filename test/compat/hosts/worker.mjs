import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { build as bundle } from 'esbuild';
import { build, renderOnRequest, setBuildOptions } from './shop.mjs';
import { assertHeads, assertSiteFiles, ngAdd, readerOf } from './site.mjs';

const SERVER = `import { AngularAppEngine, createRequestHandler } from '@angular/ssr';

const engine = new AngularAppEngine();

export const reqHandler = createRequestHandler(async (request) => {
  const page = await engine.handle(request);
  return page ?? new Response(null, { status: 404 });
});

export default { fetch: reqHandler };
`;

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker", esModule = embed "worker.js")],
      compatibilityDate = "2025-09-01",
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

export async function tryWorker(test, app) {
  app.write('src/server.ts', SERVER);
  renderOnRequest(app);
  setBuildOptions(app, {
    ssr: { entry: 'src/server.ts', experimentalPlatform: 'neutral' },
    security: { allowedHosts: ['127.0.0.1'] },
  });
  assert.match(ngAdd(app, '--social-images'), /fetch server[^]*--social-images is left out/);
  assert.match(app.read('src/server.ts'), /await seo\(request, context\)/);
  build(app, 'production');

  // Into one file, as Wrangler does before it deploys.
  await bundle({
    entryPoints: [app.path('dist/shop/server/server.mjs')],
    outfile: app.path('dist/worker.js'),
    bundle: true,
    format: 'esm',
    external: ['node:*'],
    logLevel: 'error',
  });
  app.write('dist/config.capnp', CONFIG);
  const workerd = createRequire(import.meta.url)('workerd').default;
  const server = spawn(workerd, ['serve', app.path('dist/config.capnp'), '--control-fd=3'], {
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  test.after(() => server.kill());
  const [message] = await once(server.stdio[3], 'data', { signal: AbortSignal.timeout(60_000) });

  const read = readerOf(`http://127.0.0.1:${JSON.parse(message).port}`);
  await assertHeads(read);
  await assertSiteFiles(read);
}
