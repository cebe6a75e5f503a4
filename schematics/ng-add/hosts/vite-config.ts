import ts from 'typescript';
import { CONDITION } from '../lazy-build';
import { declarationOf } from '../resolve';
import type { Source } from '../source';
import { codeMatches, findAll, nameOf, propertyOf, unwrap, valueOf } from '../syntax';

const PACKAGE = 'ngx-seo-head';
const LIST = `noExternal: ['${PACKAGE}']`;
export const NO_EXTERNAL = `ssr: { ${LIST} }`;

/**
 * A list in the config's own `resolve.conditions` would replace Vite's defaults, and would reach
 * Vitest too. What a plugin gives is added to the list that Analog's plugin has made. That may
 * lack `browser`, so Vite has a condition of its own, which asks only that the build is not for Node.
 */
export const LAZY_PLUGIN = `{
  name: '${CONDITION}',
  apply: 'build',
  config: () => ({ resolve: { conditions: ['${CONDITION}-vite'] } }),
}`;

/**
 * With `vite build`, Analog 1 sets `ngServerMode` to false in the server's bundle too, and then
 * corrects that in Angular's files alone. This corrects it in the library's.
 */
export const SERVER_PLUGIN = `{
  name: '${PACKAGE}-server',
  apply: 'build',
  transform: (code, id, options) =>
    options?.ssr && id.includes('/node_modules/${PACKAGE}/')
      ? { code: code.replace(/ngServerMode/g, 'true'), map: null }
      : null,
}`;

type Result = 'added' | 'present' | 'unknown';

/** Has Vite put the library into the server's bundle. */
export function bundleOnServer(source: Source): Result {
  return isListed(source) ? 'present' : edit(source, addTo);
}

/** Adds a plugin after the others, unless the file has its name. */
export function ensurePlugin(source: Source, name: string, plugin: string): Result {
  if (codeMatches(source.text, [[new RegExp(name)]])) return 'present';
  return edit(source, (_, config) => addPlugin(source, config, plugin));
}

function edit(source: Source, change: typeof addTo): Result {
  const exported = source.ast.statements.find(ts.isExportAssignment)?.expression;
  const config = exported && configIn(source, exported);
  if (!config || !change(source, config)) return 'unknown';
  source.save();
  return 'added';
}

function addPlugin(source: Source, config: ts.ObjectLiteralExpression, plugin: string): boolean {
  const plugins = valueOf(config, 'plugins');
  if (!plugins || !ts.isArrayLiteralExpression(plugins) || mayBeSpreadIn(config, 'plugins')) {
    return false;
  }
  source.append(plugins, [plugin]);
  return true;
}

/** Looks anywhere in the file, so that a line added by hand counts in any kind of config. */
function isListed({ ast }: Source): boolean {
  return findAll(ast, ts.isObjectLiteralExpression).some((object) => {
    const value = valueOf(object, 'noExternal');
    if (!value) return false;
    const names = findAll(value, ts.isStringLiteralLike).map(({ text }) => text);
    return value.kind === ts.SyntaxKind.TrueKeyword || names.includes(PACKAGE);
  });
}

/** The object behind a name, `defineConfig`, or a function that returns in one place. */
function configIn(source: Source, expression: ts.Node): ts.ObjectLiteralExpression | undefined {
  const node = ts.isExpression(expression) ? unwrap(expression) : expression;
  if (ts.isObjectLiteralExpression(node)) return node;
  let inner: ts.Node | undefined;
  if (ts.isIdentifier(node)) inner = declarationOf(source, node.text)?.node;
  else if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) inner = node.body;
  else if (ts.isCallExpression(node) && nameOf(node.expression) === 'defineConfig') {
    inner = node.arguments.at(0);
  } else if (ts.isBlock(node)) {
    const returns = findAll(node, ts.isReturnStatement).filter(
      (statement) => ts.findAncestor(statement, ts.isFunctionLike) === node.parent,
    );
    inner = returns.length === 1 ? returns[0].expression : undefined;
  }
  return inner && configIn(source, inner);
}

function addTo(source: Source, config: ts.ObjectLiteralExpression): boolean {
  const ssr = valueOf(config, 'ssr');
  if (mayBeSpreadIn(config, 'ssr')) return false;
  if (!ssr) source.append(config, [NO_EXTERNAL]);
  else {
    if (!ts.isObjectLiteralExpression(ssr) || mayBeSpreadIn(ssr, 'noExternal')) return false;
    const list = valueOf(ssr, 'noExternal');
    if (!list) source.append(ssr, [LIST]);
    else if (ts.isArrayLiteralExpression(list)) source.append(list, [`'${PACKAGE}'`]);
    else return false;
  }
  return true;
}

/** Whether a spread can decide a key: any spread where the key is missing, or one that follows it. */
function mayBeSpreadIn(object: ts.ObjectLiteralExpression, key: string): boolean {
  const start = propertyOf(object, key)?.pos ?? -1;
  return object.properties.some((item) => ts.isSpreadAssignment(item) && item.pos > start);
}
