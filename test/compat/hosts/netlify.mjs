import assert from 'node:assert/strict';
import { join } from 'node:path';
import { renderOnRequest } from './shop.mjs';
import { assertHeads, assertSiteFiles, ngAdd, SITE } from './site.mjs';

const SERVER = 'src/server.ts';
const PATHS = ['/', '/about', '/sitemap.xml', '/robots.txt'];

export async function tryNetlify(app) {
  const run = (script, ...args) =>
    app.run('node', [join(import.meta.dirname, script), ...args], {
      nice: true,
      env: { URL: SITE },
    });
  app.write('netlify.toml', '');
  renderOnRequest(app);

  // The plugin accepts the stock server by putting its own in its place for the build.
  const stock = app.read(SERVER);
  assert.match(ngAdd(app), /on Netlify[^]*server\.ts is left as it is/);
  assert.equal(app.read(SERVER), stock);
  run('netlify-build.mjs', `cp ${SERVER} netlify-server.txt`);

  // Do as `ng add` says.
  app.write(SERVER, app.read('netlify-server.txt'));
  assert.match(ngAdd(app), /server\.ts: a handler[^]*Nothing is left to do/);
  run('netlify-build.mjs', 'npm run build -- --configuration development', '--deploy');

  const answers = JSON.parse(/^answers: (.*)/m.exec(run('netlify-serve.mjs', ...PATHS))[1]);
  await assertHeads((path) => answers[path]);
  await assertSiteFiles((path) => answers[path]);
}
