import ts from 'typescript';
import type { Context } from './context';
import { declarationOf, findCalls, resolve, type Found } from './resolve';
import { findRootConfig } from './root-config';
import { quote, Source } from './source';
import { declaredIn, findAll, freeNames, importOf, propertyOf, unwrap, valueOf } from './syntax';
import { addTitles } from './titles';

/** An exported object of options, which the app and its server can both import. */
export interface SharedOptions {
  path: string;
  name: string;
}

export const OPTIONS = 'seoOptions';

/** Finds the options, or moves or writes them to a file. Gives nothing where it can do neither. */
export function shareOptions(context: Context, title?: string): SharedOptions | undefined {
  const { tree, app } = context;
  const shared = { path: `${app.sourceRoot}/app/seo.options.ts`, name: OPTIONS };
  const calls = findCalls(tree, app.sourceRoot, 'provideSeo');
  if (calls.length > 1) return undefined;
  const call = calls.at(0);
  const argument = call?.node.arguments.at(0);
  if (call && argument && ts.isIdentifier(argument))
    return imported(context, call.source, argument);
  if (tree.exists(shared.path)) return !call && objectOf(context, shared) ? shared : undefined;

  const source = (call ?? findRootConfig(context))?.source ?? new Source(tree, app.main);
  if (call && !canMove(source, argument)) return undefined;
  const head = `import type { SeoOptions } from 'ngx-seo-head';\n\nexport const ${OPTIONS}: SeoOptions = `;
  const literal = argument ? dedented(source, argument) : '{}';
  tree.create(shared.path, `${source.layOut(head)}${literal};${source.eol}`);
  context.summary.changed(shared.path, argument ? `the options from ${source.path}` : OPTIONS);
  if (call) {
    const { pos } = call.node.arguments;
    source.replace(argument?.getStart() ?? pos, argument?.end ?? pos, OPTIONS);
    source.import(source.specifierOf(shared.path), [OPTIONS]);
    source.save();
  }
  const written = objectOf(context, shared);
  if (written) {
    written.source.step = source.step;
    addTitles(context, written, title);
  }
  return shared;
}

/** Gives the options a `siteUrl` if they lack one, and tells whether they have one now. */
export function ensureSiteUrl(context: Context, shared: SharedOptions, siteUrl?: string): boolean {
  const found = objectOf(context, shared);
  if (!found) return false;
  const { source, node } = found;
  const own = valueOf(node, 'siteUrl');
  if (own && siteUrl && ts.isStringLiteralLike(own) && own.text !== siteUrl) {
    context.summary.toDo(`${shared.path} keeps its siteUrl, ${own.text}. Change it there.`);
  }
  if (propertyOf(node, 'siteUrl')) return true;
  // A spread may bring a siteUrl, which a new one would override.
  if (!siteUrl || node.properties.some(ts.isSpreadAssignment)) return false;
  const property = `siteUrl: ${quote(siteUrl)}`;
  const first = node.properties.at(0);
  if (first) {
    const isOnOneLine = !node.getText().includes('\n');
    const gap = isOnOneLine ? ' ' : source.eol + source.indentOf(first);
    source.replace(node.getStart() + 1, node.getStart() + 1, `${gap}${property},`);
  } else source.append(node, [property]);
  source.save();
  context.summary.changed(shared.path, property);
  return true;
}

export function objectOf(
  { tree }: Context,
  { path, name }: SharedOptions,
): Found<ts.ObjectLiteralExpression> | undefined {
  const found = declarationOf(new Source(tree, path), name);
  return found && ts.isObjectLiteralExpression(found.node)
    ? { source: found.source, node: found.node }
    : undefined;
}

function imported(context: Context, source: Source, id: ts.Identifier): SharedOptions | undefined {
  const specifier = importOf(source.ast, id.text);
  const found = specifier && resolve(context.tree, source, id);
  if (!found || !ts.isObjectLiteralExpression(found.node)) return undefined;
  return { path: found.source.path, name: (specifier.propertyName ?? specifier.name).text };
}

/** Whether the options are a literal that takes nothing from the rest of its file. */
function canMove(source: Source, argument: ts.Expression | undefined): boolean {
  const declared = declaredIn(source.ast);
  if (declared.has(OPTIONS)) return false;
  if (!argument) return true;
  return (
    ts.isObjectLiteralExpression(unwrap(argument)) &&
    !freeNames(argument).some(({ text }) => declared.has(text))
  );
}

function dedented(source: Source, node: ts.Node): string {
  const text = node.getText();
  // The white space in a template literal is part of its value.
  const isExact = findAll(node, ts.isTemplateLiteral).some((t) => t.getText().includes('\n'));
  return isExact ? text : text.replaceAll(`\n${source.indentOf(node)}`, '\n');
}
