import ts from 'typescript';
import type { Context } from './context';
import type { Handler } from './handler-code';
import { isMounted, mount } from './mount';
import { objectOf, type SharedOptions } from './options-file';
import { findOwnFiles, type OwnFiles } from './own-files';
import { quote, Source } from './source';
import { valueOf } from './syntax';

const FACTORY = 'createSeoHandler';

/** Has the app's server answer robots.txt and the sitemap, as far as the app has none of its own. */
export function serveSiteFiles(
  context: Context,
  shared: SharedOptions | undefined,
  hasSiteUrl: boolean,
): void {
  const { tree, app } = context;
  if (!app.server) return;
  const server = new Source(tree, app.server);
  if (isMounted(context, server, FACTORY)) return;

  const own = findOwnFiles(context, server);
  reportOwnFiles(context, own, shared);
  if (!own.robots || !own.sitemaps.length)
    mount(context, server, handlerBeside(own), shared, hasSiteUrl);
}

function handlerBeside(own: OwnFiles): Handler {
  const sitemaps = own.sitemaps.map(({ name }) => quote(`/${name}`)).join(', ');
  return {
    name: 'seo',
    factory: FACTORY,
    module: 'ngx-seo-head/server',
    serves: [!own.robots && '/robots.txt', !sitemaps && '/sitemap.xml']
      .filter(Boolean)
      .join(' and '),
    route: String.raw`\/(robots\.txt|sitemap(-\d+)?\.xml)$`,
    place: 'before',
    settings: [
      ...(own.robots ? ['robots: false'] : []),
      ...(sitemaps ? ['sitemap: false', `robots: { sitemaps: [${sitemaps}] }`] : []),
    ],
  };
}

function reportOwnFiles(context: Context, own: OwnFiles, shared?: SharedOptions): void {
  const { tree, logger } = context;
  for (const { name, origin } of own.sitemaps) {
    logger.info(`The app keeps its own ${name}, from ${origin}.`);
  }
  if (!own.robots) return;
  const options = shared && objectOf(context, shared);
  const value = options && valueOf(options.node, 'siteUrl');
  const siteUrl = value && ts.isStringLiteralLike(value) ? value.text : '<siteUrl>';
  const line = `Sitemap: ${siteUrl.replace(/\/$/, '')}/${own.sitemaps.at(0)?.name ?? 'sitemap.xml'}`;
  const advice = tree.read(own.robots.origin)?.includes(line) ? '' : ` Add to it:\n\n${line}\n`;
  logger.info(`The app keeps its own robots.txt, from ${own.robots.origin}.${advice}`);
}
