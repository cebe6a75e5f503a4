import assert from 'node:assert/strict';
import { build, setBuildOptions } from './shop.mjs';
import { assertHeads, assertSiteFiles, headOf, ngAdd } from './site.mjs';

export async function tryStaticBuild(app) {
  setBuildOptions(app, { outputMode: 'static' });
  const server = app.read('src/server.ts');
  assert.match(ngAdd(app, '--social-images'), /npm run seo/);
  assert.equal(app.read('src/server.ts'), server);
  build(app, 'development');
  app.run('npm', ['run', 'seo'], { nice: true });

  const read = (path) =>
    app.read(`dist/shop/browser${path}${path.includes('.') ? '' : '/index.html'}`);
  await assertHeads(read, { hasCards: true });
  await assertSiteFiles(read);
  const [card] = headOf(read('/about'))['og:image'];
  assert.equal(read(new URL(card).pathname).slice(1, 4), 'PNG');
  app.npx(['ngx-seo-head', 'audit', 'dist/shop'], { nice: true });
}
