import ts from 'typescript';
import type { Source } from './source';
import { callsOf, findAll, nameOf } from './syntax';

export interface MountPoint {
  /** The name of the Express app. */
  express: string;
  /** The start of the line to write before. */
  position: number;
  indent: string;
}

/** The place before or after an Express app's static files, and in any case before the route that renders. */
export function findMountPoint(
  server: Source,
  render: ts.Node,
  place: 'before' | 'after',
): MountPoint | undefined {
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
  if (!statement) return undefined;

  // The comments directly above a statement stay with it.
  let start = statement.getStart();
  for (const comment of (ts.getLeadingCommentRanges(server.text, statement.pos) ?? []).reverse()) {
    if (server.text.slice(comment.end, start).split('\n').length > 2) break;
    start = comment.pos;
  }
  const position = server.text.lastIndexOf('\n', start) + 1;
  if (server.text.slice(position, start).trim()) return undefined;
  return { express: declaration.name.getText(), position, indent: server.indentOf(statement) };
}
