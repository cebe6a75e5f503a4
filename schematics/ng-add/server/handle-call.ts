import ts from 'typescript';
import { declaredIn, dedented, findAll, freeNames, nameOf } from '../syntax';
import type { Engine } from './engine';

/**
 * A `render` option that passes to `handle` what the server's own call passes, with an obstacle if
 * some of that exists only while a visitor's request is answered.
 */
export function copyHandleCall(
  engine: Engine,
  engineName = engine.name,
): { render: string; obstacle?: string } {
  const rest = engine.call.arguments.slice(1);
  const constants = constantsFor(engine, rest);
  const copied = [...constants, ...rest];
  const known = constants.flatMap((constant) => [...declaredIn(constant)]);
  const locals = localsOf(engine);
  const missing = copied
    .flatMap((node) => freeNames(node).map(({ text }) => text))
    .filter((name) => locals.has(name) && !known.includes(name));

  const call = `${engineName}.handle(${['request', ...rest.map((node) => dedented(node))].join(', ')})`;
  const lines = [...constants.map((constant) => dedented(constant)), `return ${call};`];
  const body = constants.length ? `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}` : call;
  const isAsync = copied.some((node) => findAll(node, ts.isAwaitExpression).length);
  const render = `${isAsync ? 'async ' : ''}(request) => ${body}`;
  if (!missing.length) return { render };
  const names = [...new Set(missing)].join(', ');
  return {
    render,
    obstacle: `What it passes to the engine uses ${names}, from a visitor's request: in render, pass what a crawler should get.`,
  };
}

/** The names of the functions around the call, up to where the engine is declared. */
function localsOf({ route, declaration }: Engine): Set<string> {
  let outermost: ts.Node = route;
  for (let node: ts.Node = route; node.pos > declaration.pos; node = node.parent) {
    if (ts.isFunctionLike(node)) outermost = node;
  }
  return declaredIn(outermost);
}

/** The route's constants that the arguments name, and that no other line can have changed. */
function constantsFor({ route }: Engine, args: ts.Expression[]): ts.VariableStatement[] {
  const usesOf = (root: ts.Node, name: string): number =>
    findAll(root, ts.isIdentifier).filter(({ text }) => text === name).length;
  return findAll(route, ts.isVariableStatement).filter((statement) => {
    const [{ name, initializer }, ...others] = statement.declarationList.declarations;
    if (others.length || !initializer || !ts.isIdentifier(name)) return false;
    if (!args.flatMap(freeNames).some(({ text }) => text === name.text)) return false;
    // Netlify gives each caller the same object.
    if (ts.isCallExpression(initializer) && nameOf(initializer.expression) === 'getContext') {
      return true;
    }
    const uses = [statement, ...args].reduce((sum, node) => sum + usesOf(node, name.text), 0);
    return uses === usesOf(route, name.text);
  });
}
