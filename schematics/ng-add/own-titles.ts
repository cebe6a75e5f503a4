import ts from 'typescript';
import type { Context } from './context';
import { sourceFiles } from './resolve';
import { Source } from './source';
import { findAll, propertyOf } from './syntax';

/** Ways to set a title that need no property named `title`. */
const IN_CODE =
  /\.setTitle\(|\bdoc(ument)?\.title\s*=[^=]|\bTitleStrategy\b|\b(injectSeo|SeoMetaService|appSeo)\b|<ngx-seo\b/;
const IN_FRONT_MATTER = /^title:/m;

const MAX_WORDS = 3;
const PUNCTUATION = /[|｜:：,;!?·•»–—]|\s[-/]\s|%s/;

/** Whether a title is only the name of a site, and so reads well after the title of a page. */
export function isName(title: string): boolean {
  const words = title.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word));
  return words.length <= MAX_WORDS && !PUNCTUATION.test(title);
}

/**
 * A file that seems to give pages titles. Any object with a `title` counts, since a wrong yes only
 * costs a template, and a wrong no changes the app's titles.
 */
export function findOwnTitles({ tree, app }: Context, optionsPath: string): string | undefined {
  return sourceFiles(tree, app.sourceRoot).find((path) => {
    if (!/\.(ts|html|md)$/.test(path)) return false;
    const text = String(tree.read(path));
    if (path.endsWith('.md')) return IN_FRONT_MATTER.test(text);
    if (IN_CODE.test(text)) return true;
    if (!path.endsWith('.ts') || !text.includes('title')) return false;
    return findAll(new Source(tree, path).ast, ts.isObjectLiteralExpression).some(
      (object) => propertyOf(object, 'title') && !(path === optionsPath && isDefaults(object)),
    );
  });
}

function isDefaults({ parent }: ts.Node): boolean {
  return ts.isPropertyAssignment(parent) && parent.name.getText() === 'defaults';
}
