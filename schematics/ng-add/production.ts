// What Angular's own server needs before it renders a site's pages in production.
import ts from 'typescript';
import type { Context } from './context';
import { nodeAt, prepend } from './json';
import { sourceFiles } from './resolve';
import { serverOf } from './server/mount';
import type { SiteSetup } from './site';
import { Source } from './source';
import { codeMatches, findAll, nameOf, valueOf } from './syntax';

const WORKSPACE = 'angular.json';
const GUIDE = 'node_modules/ngx-seo-head/docs/deploy.md';

/** For a server that its owner runs. */
export function prepareServer(context: Context, site: SiteSetup): void {
  const serverHas = (pattern: RegExp): boolean => codeMatches(serverOf(context).text, [[pattern]]);
  if (!serverHas(/\ballowedHosts\b/)) allowHost(context, site);
  checkRenderModes(context);
  if (serverHas(/\bAngular(Node)?AppEngine\b/) && !serverHas(/\btrustProxyHeaders\b/)) {
    context.summary.toDo(
      `If a proxy or a CDN is in front of the server, list its X-Forwarded-* headers in the engine's trustProxyHeaders, or on Node in NG_TRUST_PROXY_HEADERS. Otherwise Angular 19 to 21 send the empty app, and 22 may see the wrong host. See "Behind a proxy" in ${GUIDE}.`,
    );
  }
}

/** `ng new` prerenders every route. */
export function checkRenderModes({ tree, app, summary }: Context): void {
  const prerendersTheRest = (route: ts.ObjectLiteralExpression): boolean => {
    const [path, mode] = [valueOf(route, 'path'), valueOf(route, 'renderMode')];
    const isCatchAll = !!path && ts.isStringLiteralLike(path) && path.text === '**';
    return isCatchAll && !!mode && nameOf(mode) === 'Prerender';
  };
  const file = sourceFiles(tree, app.sourceRoot)
    .filter((path) => path.endsWith('.ts') && tree.read(path)?.includes('RenderMode'))
    .find((path) =>
      findAll(new Source(tree, path).ast, ts.isObjectLiteralExpression).some(prerendersTheRest),
    );
  if (!file) return;
  summary.toDo(
    `${file} prerenders '**', so no page can answer 404 or 503, and ?page=2 gets the head of page 1. Give '**' RenderMode.Server, and list the pages to prerender before it.`,
  );
}

/** Only an empty list is changed: an older builder refuses the option, and a list is its owner's choice. */
function allowHost({ tree, app, summary }: Context, { url }: SiteSetup): void {
  const host = url && URL.canParse(url) ? new URL(url).hostname : undefined;
  const source = new Source(tree, WORKSPACE);
  const list = [['configurations', 'production'], ['options']]
    .flatMap((place) => ['architect', 'targets'].map((targets) => [targets, 'build', ...place]))
    .map((keys) => nodeAt(source, ['projects', app.name, ...keys, 'security', 'allowedHosts']))
    .find((node) => !!node && ts.isArrayLiteralExpression(node));
  const listed = list?.elements.filter(ts.isStringLiteralLike).map(({ text }) => text) ?? [];
  const takesHost = (entry: string): boolean =>
    !host || entry === host || (entry.startsWith('*') && host.endsWith(entry.slice(1)));
  if (listed.some(takesHost)) return;

  if (host && list && !listed.length) {
    prepend(source, list, JSON.stringify(host));
    source.save();
    return summary.changed(
      WORKSPACE,
      `${host} in allowedHosts (to run the build on your machine, set NG_ALLOWED_HOSTS=localhost)`,
    );
  }
  summary.toDo(
    `Angular renders only for hosts that it knows: add ${host ? `"${host}"` : "your site's host"} to security.allowedHosts in ${WORKSPACE}, or to NG_ALLOWED_HOSTS. Others get status 400 or the empty app.`,
  );
}
