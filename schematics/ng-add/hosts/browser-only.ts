import type { Context } from '../context';
import { addPackages } from '../dependencies';
import type { HostSetup } from './host-setup';
import { ensureScript, fileCommands, findScript, scriptText, type Command } from './script';

const BROWSER_DRIVER = { 'playwright-core': '^1.66.1' };

/** No server rendering, so a script opens the built app in a browser and keeps each page's head. */
export const browserOnly: HostSetup = {
  description: 'with no server rendering',
  matches: ({ app }) => app.rendering === 'none',

  serveSiteFiles(context, { url }) {
    const { summary } = context;
    if (findScript(context, 'snapshot')) return;
    if (!url) {
      return summary.toDo(
        'A shared link shows no preview until a snapshot gives each page its head. Run ng add again with --site-url, or install playwright-core and run after each build:',
        scriptText(context, commands(context, 'SITE_URL', false)),
      );
    }
    ensureScript(context, commands(context, url, false));
    addPackages(context, BROWSER_DRIVER, 'devDependencies');
    summary.toDo(
      `The snapshot needs Chrome or Chromium. If pages call an API on the site's own address, say where that API runs: npm run ${findScript(context, 'snapshot') ?? 'seo'} "--" --backend http://localhost:3000`,
    );
  },

  serveCards(context, { url }, areNamed) {
    if (findScript(context, 'images')) return true;
    if (url && areNamed) {
      return ensureScript(context, commands(context, url, true), commands(context, url, false));
    }
    context.summary.toDo(
      'Draw the cards after each snapshot:',
      scriptText(context, [{ name: 'images' }]),
    );
    return false;
  },
};

function commands(context: Context, url: string, drawsCards: boolean): Command[] {
  return [{ name: 'snapshot', flags: ['--site-url', url] }, ...fileCommands(context, drawsCards)];
}
