// The packed package in a new server-rendered app on each supported Angular.
import { test } from 'node:test';
import { tryApp } from './steps/try-app.mjs';
import { pack } from './support/pack.mjs';
import { ifChosen, MAJORS } from './support/versions.mjs';

const APPS = {
  19: {
    kind: 'zone.js and NgModules',
    flags: ['--standalone=false', '--server-routing'],
    triesOtherServers: true,
  },
  20: { kind: 'zone.js and its own TitleStrategy', hasOwnStrategy: true },
  21: { kind: 'zoneless and NgModules', flags: ['--standalone=false'], triesManual: true },
  22: {
    kind: 'zoneless and its own TitleStrategy',
    builds: ['production', 'development'],
    hasOwnStrategy: true,
    triesManual: true,
  },
};

await test('the tarball in a new app', async (t) => {
  const tarball = pack(t);
  for (const major of MAJORS) {
    const { kind, ...options } = APPS[major];
    await t.test(`Angular ${major}, ${kind}`, ifChosen(major), (t) =>
      tryApp(t, { major, tarball, ...options }),
    );
  }
});
