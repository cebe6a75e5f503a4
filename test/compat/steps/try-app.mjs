import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { checkout, tempFolder } from '../support/folder.mjs';
import { ANGULAR } from '../support/versions.mjs';
import { addPages } from './add-pages.mjs';
import { newApp } from './new-app.mjs';
import { ngAdd } from './ng-add.mjs';

/**
 * Goes a new user's way, from `ng new` to the served app. `source` is what `npm install` gets, and
 * `flags` are for `ng new`. Each of `builds` is checked by its project in `test/compat/served`.
 */
export async function tryApp(test, { major, source, flags = [], builds = ['production'] }) {
  // A step needs those before it, so the first that fails ends the test.
  const step = async (name, action) => {
    let isDone = false;
    await test.test(name, () => {
      action();
      isDone = true;
    });
    // The steps block, and the reporter needs a turn to print each as it ends.
    await setTimeout(10);
    assert.ok(isDone, `Stopped at "${name}".`);
  };

  const parent = tempFolder(test);
  let app;
  await step('ng new', () => (app = newApp(parent, ANGULAR[major], flags)));
  await step('npm install, with no peer conflict', () => app.run('npm', ['install', source]));
  await step('ng add', () => ngAdd(app, major));
  await step('the installed peers have versions that fit', () => {
    app.run('npm', ['ls', ...Object.keys(checkout.readJson('package.json').peerDependencies)]);
  });
  await step('add pages that use every entry point', () => addPages(app));

  for (const build of builds) {
    await step(`${build} build`, () => {
      assert.doesNotMatch(app.npx(['ng', 'build', '--configuration', build]), /WARNING/);
    });
    await step(`${build} build, served`, () => {
      checkout.npx(['playwright', 'test', '--config', 'test/compat/served', '--project', build], {
        env: { PATH: app.env.PATH, COMPAT_APP: app.root },
      });
    });
  }
}
