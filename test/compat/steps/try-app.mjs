import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { checkout, tempFolder } from '../support/folder.mjs';
import { ANGULAR, getsLazyBuild } from '../support/versions.mjs';
import { addPages, addRecipes } from './add-pages.mjs';
import { assertEnginePlace, assertHandlerOnServerOnly } from './bundles.mjs';
import { buildCommonEngineApp } from './common-engine.mjs';
import { newApp } from './new-app.mjs';
import { ngAdd } from './ng-add.mjs';
import { tryProxy, tryRecipes } from './production.mjs';

/**
 * Goes a new user's way, from `ng new` to the served app. `flags` are for `ng new`.
 * Each of `builds` is checked by its project in `test/compat/served`. `triesOtherServers` adds
 * `ng serve`, with the inspector, and a `CommonEngine` server, which Angular 19 is the last to write.
 * `triesManual` adds the manual's recipes for loading data, its unit test and its proxy.
 */
export async function tryApp(
  test,
  {
    major,
    tarball,
    flags = [],
    builds = ['production'],
    hasOwnStrategy,
    triesOtherServers,
    triesManual,
  },
) {
  // A step needs those before it, so the first that fails ends the test.
  const step = async (name, action) => {
    let isDone = false;
    await test.test(name, async (t) => {
      await action(t);
      isDone = true;
    });
    // Most steps block, and the reporter needs a turn to print each as it ends.
    await setTimeout(10);
    assert.ok(isDone, `Stopped at "${name}".`);
  };

  const parent = tempFolder(test);
  let app;
  await step('ng new', async () => (app = await newApp(parent, ANGULAR[major], flags)));
  await step('npm install, with no peer conflict', () => app.install([tarball]));
  await step('ng add', () => ngAdd(app, major));
  await step('the installed peers have versions that fit', () => {
    // Some peers are named in peerDependenciesMeta alone.
    const { peerDependencies, peerDependenciesMeta } = checkout.readJson('package.json');
    const peers = Object.keys({ ...peerDependencies, ...peerDependenciesMeta }).filter((name) =>
      name.startsWith('@angular/'),
    );
    const tree = app.run('npm', ['ls', ...peers]);
    for (const peer of peers) assert.match(tree, new RegExp(`${peer}@${major}\\.`));
  });
  await step('add pages that use every entry point', () => addPages(app, { hasOwnStrategy }));
  if (triesManual) await step("add the manual's recipes", () => addRecipes(app));

  const check = (project) =>
    checkout.npx(['playwright', 'test', '--config', 'test/compat/served', '--project', project], {
      env: {
        PATH: app.env.PATH,
        COMPAT_APP: app.root,
        COMPAT_MAJOR: `${major}`,
        COMPAT_SERVER: project,
        COMPAT_OWN_STRATEGY: hasOwnStrategy ? 'true' : '',
      },
    });

  for (const build of builds) {
    await step(`${build} build`, () => {
      const output = app.npx(['ng', 'build', '--configuration', build], { nice: true });
      assert.doesNotMatch(output, /WARNING/);
      assertHandlerOnServerOnly(app);
      assertEnginePlace(app, { isLazy: build === 'production' && getsLazyBuild(major) });
    });
    await step(`${build} build, served`, () => check(build));
    if (!triesManual || build !== 'production') continue;
    await step('the recipes, while the API answers, fails and hangs', (t) => tryRecipes(t, app));
    await step('behind nginx', (t) => tryProxy(t, app, major));
    await step("the manual's unit test", () => {
      const command = ['ng', 'test', '--watch=false', '--include=src/app/loading'];
      assert.match(app.npx(command, { nice: true, env: { NO_COLOR: '1' } }), /Tests +2 passed/);
    });
  }

  if (!triesOtherServers) return;
  await step('ng serve', () => check('ng-serve'));
  await step('a CommonEngine app, with ng add', () => buildCommonEngineApp(app));
  await step('a CommonEngine app, served', () => check('common-engine'));
}
