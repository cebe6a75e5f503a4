import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import type { Context } from './context';
import { quote, Source } from './source';
import { callsOf, declaredIn, findAll, freeNames, nameOf, propertyOf } from './syntax';

/** How the handler renders a page with the engine that a server has. */
export interface Renderer {
  /** The handler's `render` option. */
  render: string;
  /** Declares an `AngularAppEngine`, where one is needed. */
  setup?: string;
}

export const WEB_ENGINE = 'seoEngine';

const TYPINGS = ['types/node.d.ts', 'node/index.d.ts'];

/** Finds the call with which a server renders its pages. Gives no renderer if it can't be copied. */
export function findEngine(
  { tree, app }: Context,
  server: Source,
): { call: ts.CallExpression; renderer?: Renderer } | undefined {
  for (const { name, initializer } of findAll(server.ast, ts.isVariableDeclaration)) {
    if (!initializer || !ts.isNewExpression(initializer)) continue;
    const kind = nameOf(initializer.expression);
    const engine = name.getText();
    const callOf = (method: string): ts.CallExpression | undefined =>
      callsOf(server.ast, method).findLast(
        ({ expression }) =>
          ts.isPropertyAccessExpression(expression) && expression.expression.getText() === engine,
      );
    const call = callOf(kind === 'CommonEngine' ? 'render' : 'handle');
    if (!call) continue;
    const route = ts.findAncestor(call, ts.isFunctionLike);
    if (!route || declaredIn(route).has(engine)) continue;
    if (kind === 'CommonEngine') {
      return { call, renderer: commonRenderer(engine, call, route, app.baseHref) };
    }
    if (kind === 'AngularNodeAppEngine') {
      const options = initializer.arguments?.at(0)?.getText().replaceAll('\r', '');
      return { call, renderer: appRenderer(tree, engine, options) };
    }
  }
  return undefined;
}

export function appRenderer(tree: Tree, engine: string, options = ''): Renderer {
  return takesWebRequest(tree)
    ? { render: `(request) => ${engine}.handle(request)` }
    : {
        setup: `const ${WEB_ENGINE} = new AngularAppEngine(${options});`,
        render: `(request) => ${WEB_ENGINE}.handle(request)`,
      };
}

export function commonRender(engine: string, options: string[]): string {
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
function commonRenderer(
  engine: string,
  call: ts.CallExpression,
  route: ts.Node,
  baseHref = '',
): Renderer | undefined {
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
    const { character } = property.getSourceFile().getLineAndCharacterOfPosition(start);
    options.push(text.replace(new RegExp(`\\r?\\n[ \\t]{0,${character}}`, 'g'), '\n'));
  }
  return url && { render: commonRender(engine, options) };
}
