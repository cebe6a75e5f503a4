import { posix } from 'node:path';
import { checkRenderModes } from '../production';
import { planForFetch } from '../server/fetch-plan';
import { serverOf, type Planner } from '../server/mount';
import { contextParameter } from '../server/runtime-context';
import { mountSiteFiles } from '../server/site-files';
import { declaredIn, importOf } from '../syntax';
import type { HostSetup } from './host-setup';

const RUNTIME = '@netlify/angular-runtime';
const ENTRY = 'netlifyAppEngineHandler';

/** Netlify calls its entry as `(request, context)`. */
const planForEntry = planForFetch((server, engine) => {
  if (importOf(server.ast, 'getContext')) return { expression: 'getContext()' };
  return engine.route.name?.getText() === ENTRY ? contextParameter(engine, []) : undefined;
});

/** Netlify knows Angular's own server by its hash, and fails the build after any edit to it. */
const planForNetlify: Planner = (context, server, handler, options) => {
  const plan = planForEntry(context, server, handler, options);
  if (declaredIn(server.ast).has(ENTRY)) return plan;
  const obstacle = `Netlify takes an edited server only if it exports its own handler. Replace the file with the one that has ${ENTRY} in the README of ${RUNTIME}, under "Customizing request handling", and run ng add again.`;
  return { ...plan, place: 'these lines to that one, if you do it by hand', edit: { obstacle } };
};

/** Netlify renders in an edge function, which can't draw cards. */
export const netlify: HostSetup = {
  description: 'on Netlify',
  matches(context) {
    const { tree, app, manifest } = context;
    return (
      !!manifest.versionOf(RUNTIME) ||
      ['', app.root].some((folder) => tree.exists(posix.join(folder, 'netlify.toml'))) ||
      declaredIn(serverOf(context).ast).has(ENTRY)
    );
  },
  // Its runtime gives the engine the site's hosts and its own proxy's headers.
  prepareServer: checkRenderModes,
  serveSiteFiles: (context, site) => mountSiteFiles(context, site, planForNetlify),
};
