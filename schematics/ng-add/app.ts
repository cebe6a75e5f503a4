import { posix } from 'node:path';
import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';

/** Analog's own builders, and the one that its first templates used. */
const VITE_BUILDER = /^@(analogjs\/|nx\/vite:)/;

export type Asset = string | { glob: string; input: string; output?: string };

interface BuildOptions {
  index?: string | false | { input: string };
  browser?: string;
  main?: string;
  server?: string;
  prerender?: boolean | object;
  configFile?: string;
  ssr?: boolean | { entry?: string };
  baseHref?: string;
  outputMode?: string;
  outputPath?: string | { base: string; browser?: string };
  assets?: Asset[];
}

export type Rendering = 'server' | 'build' | 'none';

export interface App {
  name: string;
  root: string;
  sourceRoot: string;
  /** The path of its `index.html`. */
  index: string;
  /** The file that starts it in a browser. */
  main: string;
  /** The file that starts its server, where it has one. */
  server?: string;
  /** The last place where its pages can be rendered before they reach a visitor. */
  rendering: Rendering;
  /** The path of its Vite config, if Analog builds it. */
  viteConfig?: string;
  /** The folder of its build. */
  output: string;
  /** The path that it is served under, unless that is the root. */
  baseHref?: string;
  assets: Asset[];
}

export async function findApp(tree: Tree, wanted: string | undefined): Promise<App> {
  const { projects } = await readWorkspace(tree);
  const apps = [...projects].filter(
    ([, { extensions }]) => extensions['projectType'] === 'application',
  );
  const matches = apps.filter(([name]) => !wanted || name === wanted);
  if (matches.length !== 1) {
    const names = apps.map(([name]) => name).join(', ') || 'none';
    throw new SchematicsException(
      `Name the app to set up with --project. This workspace has: ${names}.`,
    );
  }
  const [[name, { root, sourceRoot = posix.join(root, 'src'), targets }]] = matches;
  const target = targets.get('build');
  const build = {
    ...target?.options,
    ...target?.configurations?.[target.defaultConfiguration ?? 'production'],
  } as BuildOptions;
  const { index, ssr, baseHref = '/', assets = [], outputPath = `dist/${name}` } = build;
  // The webpack builders have a target of their own for the server.
  const webpackServer = targets.get('server')?.options?.['main'] as string | undefined;
  const basePath = new URL(baseHref, 'https://site.invalid').pathname;
  const viteConfig = VITE_BUILDER.test(target?.builder ?? '')
    ? (build.configFile ?? findViteConfig(tree, root))
    : undefined;
  const defaultIndex = posix.join(viteConfig ? root : sourceRoot, 'index.html');
  return {
    name,
    root,
    sourceRoot,
    index: (typeof index === 'object' ? index.input : index) || defaultIndex,
    main: build.browser ?? build.main ?? `${sourceRoot}/main.ts`,
    server: typeof ssr === 'object' ? ssr.entry : webpackServer,
    rendering: webpackServer ? 'server' : renderingOf(build),
    viteConfig,
    output: typeof outputPath === 'object' ? folderOf(outputPath) : outputPath,
    baseHref: basePath === '/' ? undefined : basePath,
    assets,
  };
}

/** `outputMode` overrules `ssr` and `prerender`, and none of them counts without `server`. */
function renderingOf({ server, outputMode, ssr, prerender }: BuildOptions): Rendering {
  if (!server) return 'none';
  if (outputMode) return outputMode === 'static' ? 'build' : 'server';
  if (ssr) return 'server';
  return prerender ? 'build' : 'none';
}

/** The commands find a folder named `browser` by themselves. */
function folderOf({ base, browser = 'browser' }: { base: string; browser?: string }): string {
  return browser === 'browser' ? base : posix.join(base, browser);
}

function findViteConfig(tree: Tree, root: string): string {
  const paths = ['ts', 'mts', 'js', 'mjs'].map((end) => posix.join(root, `vite.config.${end}`));
  return paths.find((path) => tree.exists(path)) ?? paths[0];
}
