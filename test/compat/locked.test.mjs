// The packed package in apps whose lock file is behind Angular's newest patch. npm resolves even an
// optional peer that an app lacks, to its newest version, whose own peers clash with the locked ones.
import assert from 'node:assert/strict';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { tempFolder } from './support/folder.mjs';
import { fetchPnpm, npm } from './support/managers.mjs';
import { pack } from './support/pack.mjs';
import { ifChosen, LOCKED, MAJORS } from './support/versions.mjs';

// npm gets round the clash in some smaller sets. It takes platform-server (or compiler-cli) to show
// it, and on Angular 22 an app without forms, which the CDK has as a peer there.
const IN_EVERY_APP = ['common', 'compiler', 'core', 'platform-browser', 'platform-server'];
const APPS = {
  'without the CDK': ['router'],
  'with the CDK': ['router', 'forms', 'cdk'],
  'without the router or the CDK': ['forms'],
};

/** An app with caret ranges in its package.json, and the old versions in its lock file. */
async function lockedApp(t, manager, major, extras) {
  const { framework, cdk } = LOCKED[major];
  const versions = [
    ...[...IN_EVERY_APP, ...extras].map((name) => [
      `@angular/${name}`,
      name === 'cdk' ? cdk : framework,
    ]),
    ['rxjs', '7.8.1'],
    ['zone.js', '0.15.0'],
  ];
  const app = tempFolder(t);
  for (const prefix of ['', '^']) {
    const ranges = versions.map(([name, version]) => [name, prefix + version]);
    app.write('package.json', JSON.stringify({ dependencies: Object.fromEntries(ranges) }));
    await manager.lock(app);
  }
  const locked = manager.locked(app);
  for (const id of versions.map((entry) => entry.join('@'))) {
    assert.ok(locked.includes(id), `The app is not locked at ${id}: ${locked}`);
  }
  return app;
}

async function assertAdds(manager, app, tarball) {
  const before = manager.locked(app);
  await manager.add(app, tarball);
  const after = manager.locked(app);
  const added = after.filter((id) => !before.includes(id));
  const moved = before.filter((id) => !after.includes(id));
  const addedAngular = added.filter((id) => id.startsWith('@angular/'));
  assert.ok(
    added.some((id) => id.startsWith('ngx-seo-head@')),
    'The package was not added.',
  );
  assert.deepEqual(moved, [], `Locked versions moved: ${moved}`);
  assert.deepEqual(addedAngular, [], `Angular packages came with it: ${addedAngular}`);
}

function assertLinked(app, peer) {
  const installed = realpathSync(app.path('node_modules/ngx-seo-head'));
  const own = realpathSync(app.path(`node_modules/${peer}`));
  const resolved = createRequire(join(installed, 'package.json')).resolve(`${peer}/package.json`);
  assert.equal(resolved, join(own, 'package.json'));
  // Node would also find an undeclared peer, further up. pnpm links a declared one beside us.
  assert.equal(realpathSync(join(installed, '..', peer)), own);
}

await test('the tarball in an app with an old lock file', { concurrency: 3 }, async (t) => {
  const tarball = pack(t);
  const pnpm = await fetchPnpm(t);
  const cases = MAJORS.flatMap((major) =>
    [npm, pnpm].flatMap((manager) =>
      Object.entries(APPS).map(([kind, extras]) => ({ major, manager, kind, extras })),
    ),
  );
  await Promise.all(
    cases.map(({ major, manager, kind, extras }) => {
      const name = `Angular ${LOCKED[major].framework}, ${manager.name}, ${kind}`;
      return t.test(name, ifChosen(major), async (t) => {
        const app = await lockedApp(t, manager, major, extras);
        await assertAdds(manager, app, tarball);
        if (manager === pnpm && extras.includes('cdk')) {
          await pnpm.install(app);
          assertLinked(app, '@angular/cdk');
          assertLinked(app, '@angular/router');
        }
      });
    }),
  );
});
