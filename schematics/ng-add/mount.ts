import type { Context } from './context';
import { appRenderer, commonRender, findEngine, WEB_ENGINE, type Renderer } from './engine';
import { handlerCode, handlerImports, type Handler, type Host } from './handler-code';
import { findMountPoint } from './mount-point';
import { OPTIONS, type SharedOptions } from './options-file';
import { findCalls } from './resolve';
import type { Source } from './source';
import { callsOf, declaredIn, importOf } from './syntax';

export function isMounted({ tree, app }: Context, server: Source, factory: string): boolean {
  return !!(callsOf(server.ast, factory).length || findCalls(tree, app.sourceRoot, factory).length);
}

/** Mounts a handler in the app's server, or prints its lines. */
export function mount(
  context: Context,
  server: Source,
  handler: Handler,
  shared: SharedOptions | undefined,
  hasSiteUrl: boolean,
): void {
  const { logger, app } = context;
  const engine = findEngine(context, server);
  const point = engine && findMountPoint(server, engine.call, handler.place);
  const { render, setup } = engine?.renderer ?? exampleRenderer(context, server);
  // The other handler may have declared it.
  const hasWebEngine = server.text.includes(`const ${WEB_ENGINE} = new AngularAppEngine(`);
  const host: Host = {
    express: point?.express ?? 'app',
    options: shared?.name ?? OPTIONS,
    baseHref: app.baseHref,
    renderer: hasWebEngine ? { render } : { render, setup },
  };
  const optionsPath = shared?.path ?? `${app.sourceRoot}/app/seo.options.ts`;
  const imports = handlerImports(handler, host);
  imports.push([server.specifierOf(optionsPath), [host.options]]);

  const declared = declaredIn(server.ast);
  const clash = [
    handler.name,
    !hasWebEngine && WEB_ENGINE,
    !importOf(server.ast, host.options) && host.options,
  ].find((name) => name && declared.has(name));
  if (shared && hasSiteUrl && point && engine.renderer && !clash) {
    const code = server.layOut(`${handlerCode(handler, host)}\n\n`, point.indent);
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
      `${app.server} is left as it is. ${reason} Then add, ${handler.place} the static files:\n`,
      ...imports.map(([module, names]) => `import { ${names.join(', ')} } from '${module}';`),
      '',
      handlerCode(handler, host),
    ].join('\n'),
  );
}

function exampleRenderer({ tree }: Context, server: Source): Renderer {
  if (!importOf(server.ast, 'CommonEngine')) return appRenderer(tree, 'angularApp');
  const options = ['bootstrap', 'documentFilePath', 'url: request.url', 'publicPath', 'providers'];
  return { render: commonRender('commonEngine', options) };
}
