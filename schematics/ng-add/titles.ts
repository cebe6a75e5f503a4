import ts from 'typescript';
import type { Context } from './context';
import { findOwnTitles, isName } from './own-titles';
import type { Found } from './resolve';
import { quote } from './source';
import { propertyOf, valueOf } from './syntax';

/** Gives the options a default title, and a title template if that changes no title of the app's. */
export function addTitles(
  context: Context,
  options: Found<ts.ObjectLiteralExpression>,
  indexTitle?: string,
): void {
  const { source, node } = options;
  const value = valueOf(node, 'defaults');
  const defaults = value && ts.isObjectLiteralExpression(value) ? value : undefined;
  if (propertyOf(node, 'defaults') && !defaults) return;
  // A spread may bring titles, which new ones would override.
  if ((defaults ?? node).properties.some(ts.isSpreadAssignment)) return;
  if (defaults && propertyOf(defaults, 'titleTemplate')) return;
  const own = defaults && valueOf(defaults, 'title');
  if (own && !ts.isStringLiteralLike(own)) return;
  const title = own?.text ?? indexTitle;
  if (!title) return;

  const objection = objectionToTemplate(context, title, source.path);
  const added = [
    ...(own ? [] : [`title: ${quote(title)}`]),
    ...(objection ? [] : [`titleTemplate: ${quote(`%s | ${title}`)}`]),
  ];
  if (added.length) {
    addDefaults(options, defaults, added);
    context.summary.changed(source.path, added.join(', '));
  }
  if (objection) context.summary.kept(`The app's titles, with no titleTemplate: ${objection}.`);
}

function objectionToTemplate(
  context: Context,
  title: string,
  optionsPath: string,
): string | undefined {
  const file = findOwnTitles(context, optionsPath);
  if (file) return `${file} seems to set some`;
  return isName(title) ? undefined : `"${title}" is more than a name`;
}

function addDefaults(
  { source, node }: Found<ts.ObjectLiteralExpression>,
  defaults: ts.ObjectLiteralExpression | undefined,
  added: string[],
): void {
  const block = (items: string[]): string =>
    `{\n${items.map((item) => `${item},`.replace(/^/gm, '  ')).join('\n')}\n}`;
  const old = defaults?.properties.map((item) => item.getText()) ?? [];
  const property = `defaults: ${block([...old, ...added])}`;
  if (!/\n|\/\*/.test(node.getText())) {
    // The file is new, so a literal on one line and with no comment to lose is laid out anew.
    const others = node.properties.filter((item) => item !== propertyOf(node, 'defaults'));
    const items = [...others.map((item) => item.getText()), property];
    source.replace(node.getStart(), node.end, source.layOut(block(items)));
  } else if (defaults) source.append(defaults, added);
  else source.append(node, [property]);
  source.save();
}
