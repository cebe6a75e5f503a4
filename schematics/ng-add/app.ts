import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';

export type Asset = string | { glob: string; input: string; output?: string };

interface BuildOptions {
  index?: string | false | { input: string };
  browser?: string;
  main?: string;
  ssr?: boolean | { entry?: string };
  baseHref?: string;
  outputMode?: string;
  outputPath?: string | { base: string };
  assets?: Asset[];
}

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
  /** Its build holds prerendered pages and no server. */
  isStatic: boolean;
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
  const [[name, { root, sourceRoot = `${root}/src`, targets }]] = matches;
  const target = targets.get('build');
  const build = {
    ...target?.options,
    ...target?.configurations?.[target.defaultConfiguration ?? 'production'],
  } as BuildOptions;
  const { index, ssr, baseHref = '/', assets = [], outputPath = `dist/${name}` } = build;
  // The webpack builders have a target of their own for the server.
  const webpackServer = targets.get('server')?.options?.['main'] as string | undefined;
  const basePath = new URL(baseHref, 'https://site.invalid').pathname;
  return {
    name,
    root,
    sourceRoot,
    index: (typeof index === 'object' ? index.input : index) || `${sourceRoot}/index.html`,
    main: build.browser ?? build.main ?? `${sourceRoot}/main.ts`,
    server: typeof ssr === 'object' ? ssr.entry : webpackServer,
    isStatic: build.outputMode === 'static',
    output: typeof outputPath === 'object' ? outputPath.base : outputPath,
    baseHref: basePath === '/' ? undefined : basePath,
    assets,
  };
}
