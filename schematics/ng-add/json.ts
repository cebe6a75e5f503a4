import ts from 'typescript';
import type { Source } from './source';
import { valueOf } from './syntax';

/** The value that some keys lead to in a JSON file, which may have comments. */
export function nodeAt(source: Source, keys: string[]): ts.Expression | undefined {
  const [root] = source.ast.statements.filter(ts.isExpressionStatement);
  return keys.reduce<ts.Expression | undefined>(
    (node, key) => (node && ts.isObjectLiteralExpression(node) ? valueOf(node, key) : undefined),
    root?.expression,
  );
}

/** Puts an item first in an object or array. There it needs no comma on a line of the user's. */
export function prepend(
  source: Source,
  list: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression,
  item: string,
): void {
  const first: ts.Node | undefined = ('properties' in list ? list.properties : list.elements).at(0);
  const start = list.getStart() + 1;
  if (!first) return source.replace(start, start, item);
  if (!source.text.slice(start, first.getStart()).includes('\n')) {
    return source.replace(first.getStart(), first.getStart(), `${item}, `);
  }
  const lineEnd = ts.getTrailingCommentRanges(source.text, start)?.at(-1)?.end ?? start;
  source.replace(lineEnd, lineEnd, `${source.eol}${source.indentOf(first)}${item},`);
}
