import type { Renderer } from './engine';
import { quote } from './source';

/** One of the library's request handlers. */
export interface Handler {
  name: string;
  factory: string;
  module: string;
  /** What it serves, for its comment. */
  serves: string;
  /** The source of a regular expression for its paths. */
  route: string;
  /** Where it stands, relative to the static files. */
  place: 'before' | 'after';
  settings: string[];
}

/** What a handler's code takes from the app's server. */
export interface Host {
  /** The names of the Express app and of the shared options. */
  express: string;
  options: string;
  baseHref?: string;
  renderer: Renderer;
}

/** What the handler's code imports from packages, as modules with their names. */
export function handlerImports({ module, factory }: Handler, host: Host): [string, string[]][] {
  const imports: [string, string[]][] = [
    ['@angular/ssr/node', ['createWebRequestFromNodeRequest', 'writeResponseToNodeResponse']],
    [module, [factory]],
  ];
  return host.renderer.setup ? [['@angular/ssr', ['AngularAppEngine']], ...imports] : imports;
}

export function handlerCode(
  handler: Handler,
  { express, options, baseHref, renderer }: Host,
): string {
  const settings = [
    `...${options}`,
    ...(baseHref ? [`baseHref: ${quote(baseHref)}`] : []),
    `render: ${renderer.render}`,
    ...handler.settings,
  ];
  return [
    '/**',
    ` * Serve ${handler.serves}.`,
    ' */',
    ...(renderer.setup ? [renderer.setup] : []),
    `const ${handler.name} = ${handler.factory}({`,
    ...settings.map((setting) => `${setting},`.replace(/^/gm, '  ')),
    '});',
    '',
    `${express}.get(/${handler.route}/, (req, res, next) => {`,
    `  ${handler.name}(createWebRequestFromNodeRequest(req))`,
    '    .then((response) => (response ? writeResponseToNodeResponse(response, res) : next()))',
    '    .catch(next);',
    '});',
  ].join('\n');
}
