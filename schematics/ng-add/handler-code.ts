import type { Renderer } from './engine';
import type { OwnFiles } from './own-files';
import { quote } from './source';

export const HANDLER = 'seo';

export interface Handler {
  /** The names of the Express app and of the shared options. */
  express: string;
  options: string;
  baseHref?: string;
  own: OwnFiles;
  renderer: Renderer;
}

/** What the handler's code imports from packages, as modules with their names. */
export function handlerImports({ renderer }: Handler): [string, string[]][] {
  const imports: [string, string[]][] = [
    ['@angular/ssr/node', ['createWebRequestFromNodeRequest', 'writeResponseToNodeResponse']],
    ['ngx-seo-head/server', ['createSeoHandler']],
  ];
  return renderer.setup ? [['@angular/ssr', ['AngularAppEngine']], ...imports] : imports;
}

export function handlerCode({ express, options, baseHref, own, renderer }: Handler): string {
  const sitemaps = own.sitemaps.map(({ name }) => quote(`/${name}`)).join(', ');
  const settings = [
    `...${options}`,
    baseHref && `baseHref: ${quote(baseHref)}`,
    `render: ${renderer.render}`,
    own.robots && 'robots: false',
    sitemaps && 'sitemap: false',
    sitemaps && `robots: { sitemaps: [${sitemaps}] }`,
  ];
  const served = [!own.robots && '/robots.txt', !sitemaps && '/sitemap.xml'].filter(Boolean);
  return [
    '/**',
    ` * Serve ${served.join(' and ')}.`,
    ' */',
    ...(renderer.setup ? [renderer.setup] : []),
    `const ${HANDLER} = createSeoHandler({`,
    ...settings.flatMap((setting) => (setting ? [`${setting},`.replace(/^/gm, '  ')] : [])),
    '});',
    '',
    String.raw`${express}.get(/\/(robots\.txt|sitemap(-\d+)?\.xml)$/, (req, res, next) => {`,
    `  ${HANDLER}(createWebRequestFromNodeRequest(req))`,
    '    .then((response) => (response ? writeResponseToNodeResponse(response, res) : next()))',
    '    .catch(next);',
    '});',
  ].join('\n');
}
