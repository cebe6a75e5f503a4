import ts from 'typescript';
import type { Context } from './context';
import { appRenderer, commonRender, findEngine, WEB_ENGINE, type Renderer } from './engine';
import { HANDLER, handlerCode, handlerImports, type Handler } from './handler-code';
import { findMountPoint } from './mount-point';
import { objectOf, OPTIONS, type SharedOptions } from './options-file';
import { findOwnFiles, type OwnFiles } from './own-files';
import { findCalls } from './resolve';
import { Source } from './source';
import { callsOf, declaredIn, importOf, valueOf } from './syntax';

/** Mounts the handler of robots.txt and the sitemap in the app's server, or prints its lines. */
export function mountHandler(
  context: Context,
  shared: SharedOptions | undefined,
  hasSiteUrl: boolean,
): void {
  const { tree, logger, app } = context;
  if (!app.server) return;
  const server = new Source(tree, app.server);
  const factory = 'createSeoHandler';
  if (callsOf(server.ast, factory).length || findCalls(tree, app.sourceRoot, factory).length)
    return;

  const own = findOwnFiles(context, server);
  reportOwnFiles(context, own, shared);
  if (own.robots && own.sitemaps.length) return;

  const engine = findEngine(context, server);
  const point = engine && findMountPoint(server, engine.call);
  const handler: Handler = {
    express: point?.express ?? 'app',
    options: shared?.name ?? OPTIONS,
    baseHref: app.baseHref,
    own,
    renderer: engine?.renderer ?? exampleRenderer(context, server),
  };
  const optionsPath = shared?.path ?? `${app.sourceRoot}/app/seo.options.ts`;
  const imports = handlerImports(handler);
  imports.push([server.specifierOf(optionsPath), [handler.options]]);

  const declared = declaredIn(server.ast);
  const ownNames = importOf(server.ast, handler.options) ? [] : [handler.options];
  const clash = [HANDLER, WEB_ENGINE, ...ownNames].find((name) => declared.has(name));
  if (shared && hasSiteUrl && point && engine.renderer && !clash) {
    const code = server.layOut(`${handlerCode(handler)}\n\n`, point.indent);
    server.replace(point.position, point.position, code);
    for (const [module, names] of imports) server.import(module, names);
    return server.save();
  }

  let reason = 'Its Express app, or the way that it renders, was not recognised.';
  if (clash) reason = `It uses the name ${clash} already.`;
  if (!hasSiteUrl)
    reason = `The handler needs a siteUrl in ${optionsPath}: run ng add again with --site-url, or write one there.`;
  if (!shared)
    reason = `The options of provideSeo could not be moved: export them from ${optionsPath} as an object, ${OPTIONS}, with a siteUrl.`;
  logger.warn(
    [
      `${app.server} is left as it is. ${reason} Then add, before the static files:\n`,
      ...imports.map(([module, names]) => `import { ${names.join(', ')} } from '${module}';`),
      '',
      handlerCode(handler),
    ].join('\n'),
  );
}

function exampleRenderer({ tree }: Context, server: Source): Renderer {
  if (!importOf(server.ast, 'CommonEngine')) return appRenderer(tree, 'angularApp');
  const options = ['bootstrap', 'documentFilePath', 'url: request.url', 'publicPath', 'providers'];
  return { render: commonRender('commonEngine', options) };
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
