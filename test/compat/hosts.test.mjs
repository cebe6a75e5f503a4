// The packed package in apps that ship in other ways than with Express.
import { test } from 'node:test';
import { tryAnalog, tryAnalogBuild } from './hosts/analog.mjs';
import { tryNetlify } from './hosts/netlify.mjs';
import { newShop } from './hosts/shop.mjs';
import { tryStaticBuild } from './hosts/static-build.mjs';
import { tryWorker } from './hosts/worker.mjs';
import { tempFolder } from './support/folder.mjs';
import { pack } from './support/pack.mjs';
import { ANALOG } from './support/versions.mjs';

await test('ng add on each kind of host', async (t) => {
  const tarball = pack(t);
  await t.test('Analog 1 builds lazily', (t) => tryAnalogBuild(t, tarball, ANALOG[1]));
  await t.test('Analog 2 builds lazily, and both its servers work', (t) =>
    tryAnalog(t, tarball, ANALOG[2]),
  );

  const freshShop = await newShop(tempFolder(t), tarball);
  await t.test('a Worker serves the heads and a sitemap', (t) => tryWorker(t, freshShop()));
  await t.test("Netlify's runtime accepts the server", () => tryNetlify(freshShop()));
  await t.test("a static build's script writes its files", () => tryStaticBuild(freshShop()));
});
