// The packed package in a new server-rendered app on each supported Angular.
import { test } from 'node:test';
import { tryApp } from './steps/try-app.mjs';
import { pack } from './support/pack.mjs';

const builds = ['production', 'development'];

await test('the tarball in a new app', async (t) => {
  const source = pack(t);
  await t.test('Angular 19, zone.js and NgModules', (t) =>
    tryApp(t, { major: 19, source, builds, flags: ['--standalone=false', '--server-routing'] }),
  );
  await t.test('Angular 20, zone.js', (t) => tryApp(t, { major: 20, source }));
  await t.test('Angular 21, zoneless', (t) => tryApp(t, { major: 21, source }));
  await t.test('Angular 22, zoneless', (t) => tryApp(t, { major: 22, source, builds }));
});
