import ts from 'typescript';
import type { Source } from '../source';
import { callsOf, findAll, nameOf } from '../syntax';
import { findEngine } from './engine';
import { declareHandler, type Handler } from './handler';
import type { Plan, Planner } from './mount';
import { nodeRenderer, WEB_ENGINE } from './node-renderer';

/** Gives a handler a route of its own in an Express app. */
export const planForExpress: Planner = (context, server, handler, options) => {
  const engine = findEngine(server, ['AngularNodeAppEngine', 'CommonEngine']);
  const point = engine && findMountPoint(server, engine.call, handler.place);
  const { render, obstacle, ...renderer } = nodeRenderer(context, server, engine);
  // The other handler may have declared it.
  const hasWebEngine = server.text.includes(`const ${WEB_ENGINE} = new AngularAppEngine(`);
  const setup = hasWebEngine ? undefined : renderer.setup;
  const lines = [
    declareHandler(handler, { options, baseHref: context.app.baseHref, render, setup }),
    '',
    `${point?.express ?? 'app'}.get(/${handler.route}/, (req, res, next) => {`,
    `  ${handler.name}(createWebRequestFromNodeRequest(req))`,
    '    .then((response) => (response ? writeResponseToNodeResponse(response, res) : next()))',
    '    .catch(next);',
    '});',
  ].join('\n');

  const imports: Plan['imports'] = [
    ['@angular/ssr/node', ['createWebRequestFromNodeRequest', 'writeResponseToNodeResponse']],
  ];
  if (setup) imports.unshift(['@angular/ssr', ['AngularAppEngine']]);
  return {
    imports,
    names: setup ? [handler.name, WEB_ENGINE] : [handler.name],
    lines,
    place: `${handler.place} the static files`,
    edit:
      point && !obstacle
        ? () => server.insertAbove(point.statement, lines)
        : {
            obstacle:
              obstacle ?? 'Its Express app, or the way that it renders, was not recognised.',
          },
  };
};

/** The Express app's name, and the statement of its static files or of the route that renders. */
function findMountPoint(
  server: Source,
  render: ts.Node,
  place: Handler['place'],
): { express: string; statement: ts.Statement } | undefined {
  const declaration = findAll(server.ast, ts.isVariableDeclaration).find(
    ({ initializer }) =>
      initializer &&
      ts.isCallExpression(initializer) &&
      nameOf(initializer.expression) === 'express',
  );
  const block = declaration?.parent.parent.parent;
  if (!declaration || !block || !(ts.isSourceFile(block) || ts.isBlock(block))) return undefined;
  const statement = block.statements.find(
    (node) =>
      node.pos >= declaration.end &&
      ((place === 'before' && callsOf(node, 'static').length) ||
        (node.pos <= render.pos && render.end <= node.end)),
  );
  return statement && { express: declaration.name.getText(), statement };
}
