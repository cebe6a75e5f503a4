import type { Context } from './context';
import { sourceFiles } from './resolve';
import { codeMatches } from './syntax';

const MAX_FILES = 5;
const IN_DOM = /\b(createElement|querySelector(All)?|setAttribute|appendChild)\b/;

/** How code sets the document's title. Charts and maps have a `setTitle` too. */
export const SETS_TITLE = [[/\.setTitle\(/, /\bTitle\b/], [/\b_?doc(ument)?\.title\s*=[^=]/]];

export const HEAD_LIBRARY =
  /from ['"](@unhead\/|@davidlj95\/ngx-meta|@ngx-meta\/|@ngaox\/seo|@omnidyon\/ngx-seo-meta|ngx-seo['"])/;

/** What a file writes, and the ways to tell. All the patterns of one way must match. */
const KINDS: Record<string, RegExp[][]> = {
  // The library takes a strategy's titles into account.
  titles: SETS_TITLE.map((way) => [...way, /^(?![^]*\bTitleStrategy\b)/]),
  'meta tags': [
    [/\bMeta\b/, /\.(addTags?|updateTag)\((?!\s*\{\s*name: ['"](theme-color|viewport)['"])/],
    [/createElement\(['"`]meta['"`]|meta\[(name|property)=\W*(description|robots|og:|twitter:)/],
  ],
  'a canonical': [[/['"`=]canonical['"`\]\\]/, IN_DOM]],
  'hreflang links': [[/hreflang/, /['"`=]alternate\b/, IN_DOM]],
  'JSON-LD': [[/application\/ld\+json/, /\bscript\b/]],
  'tags with another library': [[HEAD_LIBRARY]],
};

/** Names the files that write the tags that the library now writes too. */
export function reportOwnHeadCode({ tree, app, summary }: Context): void {
  const lines = sourceFiles(tree, app.sourceRoot)
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => {
      const text = String(tree.read(path));
      const kinds = Object.keys(KINDS).filter((kind) => codeMatches(text, KINDS[kind]));
      return kinds.length ? [{ path, kinds }] : [];
    })
    .sort((a, b) => b.kinds.length - a.kinds.length)
    .map(({ path, kinds }) => `  ${path}: ${kinds.join(', ')}`);
  if (!lines.length) return;
  const more = lines.length - MAX_FILES;
  summary.toDo(
    `The app has head code of its own. Beside the library, a tag may be doubled or overridden, and link previews don't get the titles that this code sets. Move it over, as node_modules/ngx-seo-head/docs/migrating.md shows:`,
    [...lines.slice(0, MAX_FILES), ...(more > 0 ? [`  and ${more} more`] : [])].join('\n'),
  );
}
