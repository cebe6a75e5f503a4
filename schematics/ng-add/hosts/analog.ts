import { posix } from 'node:path';
import type { Context } from '../context';
import { CONDITION } from '../lazy-build';
import { findOwnFiles } from '../own-files';
import { findCalls } from '../resolve';
import { Source } from '../source';
import type { HostSetup } from './host-setup';
import {
  bundleOnServer,
  ensurePlugin,
  LAZY_PLUGIN,
  NO_EXTERNAL,
  SERVER_PLUGIN,
} from './vite-config';

/** Analog builds with Vite, and its server is Nitro's, so there is no `server.ts` to edit. */
export const analog: HostSetup = {
  description: 'with Analog',
  matches: ({ app }) => !!app.viteConfig,

  // Left out of the server's bundle, the library loads a second Angular, and every render fails.
  prepareBuild({ tree, app, summary }) {
    const config = new Source(tree, app.viteConfig ?? '');
    const result = bundleOnServer(config);
    if (result === 'added') summary.changed(config.path, 'ngx-seo-head in ssr.noExternal');
    if (result !== 'unknown') return true;
    summary.toDo(
      `Nothing is changed: the server needs the library in its bundle, and the config in ${config.path} was not recognised. Add this to it, and run ng add again:`,
      `${NO_EXTERNAL},`,
    );
    return false;
  },

  prepareServer(context) {
    if (!/^\D*1\./.test(context.manifest.versionOf('@analogjs/platform') ?? '')) return;
    addPlugin(
      context,
      'ngx-seo-head-server',
      SERVER_PLUGIN,
      'the built server of Analog 1 can render',
    );
  },

  turnOnLazyBuild(context) {
    addPlugin(context, CONDITION, LAZY_PLUGIN, 'most of the library loads after the first page');
  },

  serveSiteFiles(context, { url = 'SITE_URL' }) {
    const { tree, app, summary } = context;
    const config = String(tree.read(app.viteConfig ?? ''));
    if (/\bssr\s*:\s*false\b/.test(config)) {
      return summary.toDo(
        'With ssr: false a shared link shows no preview. Turn it on, or install playwright-core and run on the built files:',
        `npx ngx-seo-head snapshot FOLDER --site-url ${url}`,
      );
    }
    const hasSitemap =
      findOwnFiles(context).sitemaps.length ||
      findCalls(tree, app.sourceRoot, 'createSeoHandler').length ||
      /\bsitemap\s*:/.test(config);
    if (hasSitemap) return;
    if (/\bstatic\s*:\s*true\b/.test(config)) {
      return summary.toDo(
        'For a sitemap and robots.txt, run after each build:',
        'npx ngx-seo-head sitemap dist/analog/public',
      );
    }
    // Nitro serves only the files that were there at the build, so they can't go into its output.
    summary.toDo(
      'For a sitemap and robots.txt, start the built server, run this, and build again:',
      `npx ngx-seo-head sitemap http://localhost:3000 --site-url ${url} --out ${posix.join(app.root, 'public')}`,
    );
  },
};

/** @param effect Follows "so that". */
function addPlugin(
  { tree, app, summary }: Context,
  name: string,
  plugin: string,
  effect: string,
): void {
  const config = new Source(tree, app.viteConfig ?? '');
  const result = ensurePlugin(config, name, plugin);
  if (result === 'added') summary.changed(config.path, `the plugin ${name}, so ${effect}`);
  if (result !== 'unknown') return;
  summary.toDo(
    `So that ${effect}, add this to the plugins in ${config.path}, after Analog's:`,
    `${plugin},`,
  );
}
