import { posix } from 'node:path';
import type { DirEntry, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { Source } from './source';
import { callsOf, findAll, importOf, unwrap } from './syntax';

export interface Found<T extends ts.Node = ts.Node> {
  source: Source;
  node: T;
}

/** Follows a name to the value or class that it stands for, through relative imports. */
export function resolve(tree: Tree, source: Source, expression: ts.Expression): Found | undefined {
  const node = unwrap(expression);
  if (!ts.isIdentifier(node)) return { source, node };
  const imported = importOf(source.ast, node.text);
  if (!imported) return declarationOf(source, node.text);
  const module = (imported.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text;
  const path = posix.join(posix.dirname(source.path), `${module.replace(/\.js$/, '')}.ts`);
  if (!module.startsWith('.') || !tree.exists(path)) return undefined;
  return declarationOf(new Source(tree, path), (imported.propertyName ?? imported.name).text);
}

export function declarationOf(source: Source, wanted: string): Found | undefined {
  const value = findAll(source.ast, ts.isVariableDeclaration).find(
    ({ name }) => name.getText() === wanted,
  )?.initializer;
  const node = value
    ? unwrap(value)
    : findAll(source.ast, ts.isClassDeclaration).find(({ name }) => name?.text === wanted);
  return node && { source, node };
}

/** The paths of a folder's files, but for its tests and stories. */
export function sourceFiles(tree: Tree, root: string): string[] {
  const filesIn = (folder: DirEntry): string[] => [
    ...folder.subfiles.map((file) => posix.join(folder.path, file).slice(1)),
    ...folder.subdirs.flatMap((child) =>
      child === 'node_modules' ? [] : filesIn(folder.dir(child)),
    ),
  ];
  return filesIn(tree.getDir(root)).filter((path) => !/\.(spec|stories)\.ts$/.test(path));
}

/** The calls of a function in a folder's code. */
export function findCalls(tree: Tree, root: string, name: string): Found<ts.CallExpression>[] {
  return sourceFiles(tree, root)
    .filter((path) => path.endsWith('.ts') && tree.read(path)?.includes(name))
    .map((path) => new Source(tree, path))
    .flatMap((source) => callsOf(source.ast, name).map((node) => ({ source, node })));
}
