import type { HostSetup } from './host-setup';
import { ensureScript, fileCommands, findScript, scriptText } from './script';

/** Prerendered pages and no server, so a script writes the other files after the build. */
export const staticBuild: HostSetup = {
  description: 'as prerendered files',
  matches: ({ app }) => app.rendering === 'build',

  serveSiteFiles(context, site) {
    const commands = fileCommands(context, false);
    if (site.hasSiteUrl || site.url) ensureScript(context, commands);
    else if (commands.length && !findScript(context)) {
      context.summary.toDo(
        'Run ng add again with --site-url, for a script that writes the sitemap after a build:',
        scriptText(context, commands),
      );
    }
  },

  serveCards(context, _site, areNamed) {
    if (areNamed) {
      return ensureScript(context, fileCommands(context, true), fileCommands(context, false));
    }
    context.summary.toDo(
      'Draw the cards after each build:',
      scriptText(context, [{ name: 'images' }]),
    );
    return false;
  },
};
