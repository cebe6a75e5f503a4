import { quote } from '../source';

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

/** What a handler takes from the app. */
export interface Bindings {
  /** The name of the shared options. */
  options: string;
  baseHref?: string;
  render: string;
  /** A statement that `render` needs. */
  setup?: string;
}

/** The code that creates a handler, which is the same in every kind of server. */
export function declareHandler(
  handler: Handler,
  { options, baseHref, render, setup }: Bindings,
): string {
  const settings = [
    `...${options}`,
    ...(baseHref ? [`baseHref: ${quote(baseHref)}`] : []),
    `render: ${render}`,
    ...handler.settings,
  ];
  return [
    '/**',
    ` * Serve ${handler.serves}.`,
    ' */',
    ...(setup ? [setup] : []),
    `const ${handler.name} = ${handler.factory}({`,
    ...settings.map((setting) => `${setting},`.replace(/^/gm, '  ')),
    '});',
  ].join('\n');
}
