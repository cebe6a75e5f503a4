import ts from 'typescript';
import type { Source } from '../source';
import { callsOf, declaredIn, findAll, nameOf } from '../syntax';

/** The engine of a server, and the call with which that renders its pages. */
export interface Engine {
  kind: string;
  name: string;
  declaration: ts.VariableDeclaration;
  /** The text of the options that it is made with. */
  options?: string;
  call: ts.CallExpression;
  /** The function that makes the call. */
  route: ts.SignatureDeclaration;
}

/** Finds an engine of one of the given classes that outlasts a request. */
export function findEngine(server: Source, kinds: string[]): Engine | undefined {
  for (const declaration of findAll(server.ast, ts.isVariableDeclaration)) {
    const { initializer } = declaration;
    if (!initializer || !ts.isNewExpression(initializer)) continue;
    const kind = nameOf(initializer.expression) ?? '';
    if (!kinds.includes(kind)) continue;
    const name = declaration.name.getText();
    const call = callsOf(server.ast, kind === 'CommonEngine' ? 'render' : 'handle').findLast(
      ({ expression }) =>
        ts.isPropertyAccessExpression(expression) && expression.expression.getText() === name,
    );
    const route = call && ts.findAncestor(call, ts.isFunctionLike);
    if (!call || !route || declaredIn(route).has(name)) continue;
    const options = initializer.arguments?.at(0)?.getText().replaceAll('\r', '');
    return { kind, name, declaration, options, call, route };
  }
  return undefined;
}
