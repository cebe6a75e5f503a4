import ts from 'typescript';
import type { Context } from './context';
import type { Found } from './resolve';
import { quote } from './source';
import { propertyOf, valueOf } from './syntax';

/** Gives the options a default title and a title template, where they have none. */
export function addTitles(
  { logger }: Context,
  { source, node }: Found<ts.ObjectLiteralExpression>,
  indexTitle?: string,
): void {
  const defaults = valueOf(node, 'defaults');
  const template = (title?: string): string[] =>
    title && !title.includes('%s') ? [`titleTemplate: ${quote(`%s | ${title}`)}`] : [];
  const both = indexTitle ? [`title: ${quote(indexTitle)}`, ...template(indexTitle)] : [];

  if (!propertyOf(node, 'defaults')) {
    const lines = both.map((line) => `  ${line},\n`).join('');
    if (lines) source.append(node, [`defaults: {\n${lines}}`]);
  } else if (defaults && ts.isObjectLiteralExpression(defaults)) {
    if (propertyOf(defaults, 'titleTemplate')) return;
    const title = valueOf(defaults, 'title');
    const added = title ? template(ts.isStringLiteralLike(title) ? title.text : undefined) : both;
    if (!added.length) return;
    logger.info(
      `${source.path} has a titleTemplate now. Remove it if your pages' titles name the site already.`,
    );
    if (node.getText().includes('\n')) source.append(defaults, added);
    else {
      // The whole literal is on one line, and is laid out anew unless that would lose a comment.
      const withAdded = [...defaults.properties.map((item) => item.getText()), ...added];
      const block = (items: string[]): string =>
        `{\n${items.map((item) => `${item},`.replace(/^/gm, '  ')).join('\n')}\n}`;
      const items = node.properties.map((item) =>
        item === propertyOf(node, 'defaults') ? `defaults: ${block(withAdded)}` : item.getText(),
      );
      if (node.getText().includes('/*')) source.append(defaults, added);
      else source.replace(node.getStart(), node.end, source.layOut(block(items)));
    }
  }
  source.save();
}
