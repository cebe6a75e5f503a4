import { posix } from 'node:path';
import ts from 'typescript';
import type { Asset } from './app';
import type { Context } from './context';
import type { Source } from './source';
import { findAll, nameOf } from './syntax';

/** A file that the app serves already, by its name in the URL and the place that it comes from. */
export interface OwnFile {
  name: string;
  origin: string;
}

export interface OwnFiles {
  robots?: OwnFile;
  sitemaps: OwnFile[];
}

export function findOwnFiles(context: Context, server?: Source): OwnFiles {
  const assets = [{ glob: '**/*', input: posix.join(context.app.root, 'public') }];
  const files = [
    ...[...assets, ...context.app.assets].flatMap((asset) => servedAtRoot(context, asset)),
    ...(server ? routesOf(server) : []),
  ].filter((file, index, all) => all.findIndex(({ name }) => name === file.name) === index);
  return {
    robots: files.find(({ name }) => name === 'robots.txt'),
    sitemaps: files.filter(({ name }) => /^sitemap[\w-]*\.xml$/.test(name)),
  };
}

function servedAtRoot({ tree, app }: Context, asset: Asset): OwnFile[] {
  if (typeof asset === 'string') {
    return [{ name: posix.relative(app.sourceRoot, asset), origin: asset }];
  }
  const { glob, input, output = '' } = asset;
  if (posix.join('/', output, '/') !== '/' || input.startsWith('..')) return [];
  // A glob that names a file counts even while that is not there: a script may write it.
  const present = /[*{]/.test(glob) ? tree.getDir(input).subfiles : [glob];
  const pattern = glob
    .replaceAll('**/', '')
    .replace(/[.+^$()|[\]\\?]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replace(/\{(.*?)\}/g, (_, choices: string) => `(${choices.replaceAll(',', '|')})`);
  return present
    .filter((name) => new RegExp(`^${pattern}$`).test(name))
    .map((name) => ({ name, origin: posix.join(input, name) }));
}

function routesOf(server: Source): OwnFile[] {
  const paths = findAll(server.ast, ts.isCallExpression)
    .filter(({ expression }) => ['get', 'use', 'all', 'route'].includes(nameOf(expression) ?? ''))
    .flatMap((call) => call.arguments.slice(0, 1))
    .flatMap((path) => (ts.isArrayLiteralExpression(path) ? [...path.elements] : [path]));
  // A server with no router compares the path itself.
  const compared = findAll(server.ast, ts.isStringLiteralLike).filter(
    ({ parent }) => ts.isBinaryExpression(parent) || ts.isCaseClause(parent),
  );
  const names = [...paths, ...compared].flatMap((path) => {
    if (ts.isStringLiteralLike(path)) {
      return [posix.basename(path.text).replace(/^sitemap.*[:*].*/, 'sitemap.xml')];
    }
    if (!ts.isRegularExpressionLiteral(path)) return [];
    return ['robots.txt', 'sitemap.xml'].filter((name) => path.text.includes(name.split('.')[0]));
  });
  return names.map((name) => ({ name, origin: `a route in ${server.path}` }));
}
