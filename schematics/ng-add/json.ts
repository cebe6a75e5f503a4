import ts from 'typescript';
import type { Source } from './source';
import { propertyOf, valueOf } from './syntax';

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

/** Puts a property before the one named `nextKey`, or else last. */
export function insertProperty(
  source: Source,
  object: ts.ObjectLiteralExpression,
  property: string,
  nextKey?: string,
): void {
  const next = nextKey === undefined ? undefined : propertyOf(object, nextKey);
  const neighbour = next ?? object.properties.at(-1);
  const outer = source.indentOf(object);
  if (!neighbour) {
    const lines = source.layOut(property, outer + source.step);
    const text = source.eol + lines + source.eol + outer;
    return source.replace(object.getStart() + 1, object.end - 1, text);
  }
  const indent = source.indentOf(neighbour);
  const gap = source.startsLine(neighbour.getStart()) ? source.eol + indent : ' ';
  const text = source.layOut(property, indent).trimStart();
  if (next) source.replace(next.getStart(), next.getStart(), `${text},${gap}`);
  else source.replace(neighbour.end, neighbour.end, `,${gap}${text}`);
}
