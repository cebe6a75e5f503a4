import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import type { Context } from '../context';
import { quote, Source } from '../source';
import { declaredIn, dedented, findAll, freeNames, importOf, nameOf, propertyOf } from '../syntax';
import type { Engine } from './engine';
import { copyHandleCall } from './handle-call';

/** How the handler renders a page with the engine that a Node server has. */
export interface Renderer {
  /** The handler's `render` option. */
  render: string;
  /** Declares an `AngularAppEngine`, where one is needed. */
  setup?: string;
  /** Why `render` can't be used as it stands. */
  obstacle?: string;
}

export const WEB_ENGINE = 'seoEngine';

const TYPINGS = ['types/node.d.ts', 'node/index.d.ts'];

/** Renders as the server's own route does. Where that can't be copied, gives an example. */
export function nodeRenderer({ tree, app }: Context, server: Source, engine?: Engine): Renderer {
  if (engine ? engine.kind === 'CommonEngine' : importOf(server.ast, 'CommonEngine')) {
    const example = [
      'bootstrap',
      'documentFilePath',
      'url: request.url',
      'publicPath',
      'providers',
    ];
    return (
      (engine && commonRenderer(engine, app.baseHref)) ?? {
        render: commonRender(engine?.name ?? 'commonEngine', example),
        obstacle: 'The options that it renders with could not be copied.',
      }
    );
  }
  const needsWebEngine = !takesWebRequest(tree);
  const name = needsWebEngine ? WEB_ENGINE : (engine?.name ?? 'angularApp');
  return {
    ...(engine ? copyHandleCall(engine, name) : { render: `(request) => ${name}.handle(request)` }),
    ...(needsWebEngine && {
      setup: `const ${name} = new AngularAppEngine(${engine?.options ?? ''});`,
    }),
  };
}

function commonRender(engine: string, options: string[]): string {
  return [
    'async (request) => {',
    `  const html = await ${engine}.render({`,
    ...options.map((option) => `${option},`.replace(/^/gm, '    ')),
    '  });',
    `  return new Response(html, { headers: { 'Content-Type': 'text/html' } });`,
    '}',
  ].join('\n');
}

/** Whether `AngularNodeAppEngine.handle` takes a web `Request`, which only later patches do. */
function takesWebRequest(tree: Tree): boolean {
  return TYPINGS.map((file) => new Source(tree, `node_modules/@angular/ssr/${file}`))
    .flatMap(({ ast }) => findAll(ast, ts.isClassDeclaration))
    .filter(({ name }) => name?.text === 'AngularNodeAppEngine')
    .flatMap((engine) => findAll(engine, ts.isMethodDeclaration))
    .filter(({ name }) => name.getText() === 'handle')
    .flatMap(({ parameters }) => findAll(parameters[0], ts.isTypeReferenceNode))
    .some((type) => type.getText() === 'Request');
}

/** Copies the route's options, unless they need more of Express's request than its URL. */
function commonRenderer({ name, call, route }: Engine, baseHref = ''): Renderer | undefined {
  const object = call.arguments.at(0);
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  const url = propertyOf(object, 'url');
  const locals = declaredIn(route);
  const options: string[] = [];
  for (const property of object.properties) {
    if (property === url) {
      options.push('url: request.url');
      continue;
    }
    let text = property.getText();
    const start = property.getStart();
    for (const id of freeNames(property).reverse()) {
      if (!locals.has(id.text)) continue;
      const node = ts.isPropertyAccessExpression(id.parent) ? id.parent : id;
      if (nameOf(node) !== 'baseUrl' || !ts.isPropertyAssignment(node.parent)) return undefined;
      text =
        text.slice(0, node.getStart() - start) + quote(baseHref) + text.slice(node.end - start);
    }
    options.push(dedented(property, text));
  }
  return url && { render: commonRender(name, options) };
}
