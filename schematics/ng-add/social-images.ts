import type { Context } from './context';
import type { Handler } from './handler-code';
import { isMounted, mount } from './mount';
import type { SharedOptions } from './options-file';
import { findCalls } from './resolve';
import { Source } from './source';

const FEATURE = 'withSocialImages';

const HANDLER: Handler = {
  name: 'socialImages',
  factory: 'createImageHandler',
  module: 'ngx-seo-head/images',
  serves: 'a drawn card for each page with no image of its own',
  route: String.raw`\/social\/.+\.(png|jpg)$`,
  // So that the app's own files in a folder of that name are found first.
  place: 'after',
  settings: [],
};

/** Has pages name their cards, and the app's server draw them. */
export function addSocialImages(
  context: Context,
  shared: SharedOptions | undefined,
  hasSiteUrl: boolean,
): void {
  const { tree, logger, app } = context;
  addFeature(context, hasSiteUrl);
  if (app.server && !app.isStatic) {
    const server = new Source(tree, app.server);
    if (!isMounted(context, server, HANDLER.factory))
      mount(context, server, HANDLER, shared, hasSiteUrl);
  } else {
    logger.info(
      `${app.name} has no server to draw its cards. Prerender it, and after each build run: npx ngx-seo-head images ${app.output}`,
    );
  }
}

function addFeature({ tree, logger, app }: Context, hasSiteUrl: boolean): void {
  if (findCalls(tree, app.sourceRoot, FEATURE).length) return;
  const calls = findCalls(tree, app.sourceRoot, 'provideSeo');
  const last = calls.at(0)?.node.arguments.at(-1);
  if (!hasSiteUrl || calls.length > 1 || !last) {
    return logger.warn(
      `Give provideSeo a siteUrl, and after its options ${FEATURE}(), from 'ngx-seo-head'.`,
    );
  }
  const [{ source }] = calls;
  const isOnItsOwnLine = source.text.slice(last.pos, last.getStart()).includes('\n');
  const gap = isOnItsOwnLine ? source.eol + source.indentOf(last) : ' ';
  source.replace(last.end, last.end, `,${gap}${FEATURE}()`);
  source.import('ngx-seo-head', [FEATURE]);
  source.save();
}
