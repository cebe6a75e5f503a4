// Measures one thing after a change to the library. It builds our own app anew from dist/, and
// takes the other contenders' builds from an earlier run. Delete out/bench after a change to an app.
import { parseArgs } from 'node:util';
import { printBreakdown } from './measure/breakdown.mjs';
import { measureChangeOfHead } from './measure/browser.mjs';
import { buildApp, reuseApp } from './measure/build.mjs';
import { VARIANTS, weigh } from './measure/first-page.mjs';
import { profileRender } from './measure/profile.mjs';
import { measureRender, RIVALS } from './measure/render.mjs';

const USAGE = `node tools/bench/tune.mjs COMMAND
  size [${Object.keys(VARIANTS).join(' | ')}]
      The first page of one variant, by chunk and by input
  render [component | route-data] [--sets N]
      The processor time of a server render
  profile [component | route-data | base | title-meta | ngx-meta]
      A profile of one contender's server render
  browser [--lazy]
      A change of head in the browser`;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { lazy: { type: 'boolean' }, sets: { type: 'string', default: '1' } },
});

function fail() {
  console.error(USAGE);
  process.exit(1);
}

const COMMANDS = {
  size(variant = 'lazy') {
    if (!Object.hasOwn(VARIANTS, variant)) fail();
    printBreakdown(weigh(variant, reuseApp));
  },
  render(ours = 'component') {
    const sets = Number(values.sets);
    if (!Object.hasOwn(RIVALS, ours) || !(sets >= 1)) fail();
    const build = (name, options) =>
      (name === `render/${ours}` ? buildApp : reuseApp)(name, options);
    return measureRender({ names: ['base', 'title-meta', RIVALS[ours], ours], build, sets });
  },
  profile: (name = 'component') => profileRender(name),
  browser() {
    const ours = { lazy: values.lazy, folder: 'out/bench/service' };
    return measureChangeOfHead((name) =>
      name === 'service' ? buildApp(name, ours) : reuseApp(name),
    );
  },
};

const [command, name] = positionals;
if (!Object.hasOwn(COMMANDS, command)) fail();
await COMMANDS[command](name);
