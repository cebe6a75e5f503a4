import ts from 'typescript';
import type { Context } from './context';
import { resolve, type Found } from './resolve';
import { Source } from './source';
import { callsOf, nameOf } from './syntax';

/** The object that holds the root providers: an `ApplicationConfig`, or an `NgModule`'s metadata. */
export function findRootConfig({
  tree,
  app,
}: Context): Found<ts.ObjectLiteralExpression> | undefined {
  const configIn = (
    source: Source,
    expression?: ts.Expression,
  ): Found<ts.ObjectLiteralExpression> | undefined => {
    const found = expression && resolve(tree, source, expression);
    if (!found) return undefined;
    const { node } = found;
    if (ts.isObjectLiteralExpression(node)) return { source: found.source, node };
    if (ts.isClassDeclaration(node)) {
      return configIn(found.source, callsOf(node, 'NgModule').at(0)?.arguments[0]);
    }
    // The first of those is the one that the server's config shares.
    return isMerge(node) ? configIn(found.source, node.arguments[0]) : undefined;
  };
  const main = new Source(tree, app.main);
  return configIn(
    main,
    callsOf(main.ast, 'bootstrapApplication').at(0)?.arguments[1] ??
      callsOf(main.ast, 'bootstrapModule').at(0)?.arguments[0],
  );
}

/** A call that a further config can be passed to: a bootstrap with none, or the merge that it gets. */
export function findCallTakingConfig({ tree, app }: Context): Found<ts.CallExpression> | undefined {
  const source = new Source(tree, app.main);
  const bootstrap = callsOf(source.ast, 'bootstrapApplication').at(0);
  if (!bootstrap) return undefined;
  const config = bootstrap.arguments.at(1);
  if (!config) return { source, node: bootstrap };
  return isMerge(config) ? { source, node: config } : undefined;
}

function isMerge(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && nameOf(node.expression) === 'mergeApplicationConfig';
}
