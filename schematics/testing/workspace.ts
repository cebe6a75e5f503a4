import { join } from 'node:path';
import { callRule, HostTree, type Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { lastValueFrom } from 'rxjs';
import { ngAdd } from '../ng-add';

export const SITE = 'https://shop.example';
export const CONFIG = 'src/app/app.config.ts';
export const OPTIONS = 'src/app/seo.options.ts';
export const SERVER = 'src/server.ts';

const runner = new SchematicTestRunner(
  'angular',
  join(process.cwd(), 'node_modules/@schematics/angular/collection.json'),
);

/** The files of an app, to change and to run `ng add` on. */
export class Workspace {
  /** What the last `ng add` printed. */
  output = '';

  constructor(private tree: Tree) {}

  /** An app as `ng new` writes it, with a server unless the options say otherwise. */
  static async create(options: object = {}): Promise<Workspace> {
    const workspace = await runner.runSchematic('workspace', { name: 'shop', version: '21.2.0' });
    const app = { name: 'shop', projectRoot: '', ssr: true, skipInstall: true, ...options };
    return new Workspace(await runner.runSchematic('application', app, workspace));
  }

  copy(): Workspace {
    const tree = new HostTree();
    for (const [path, text] of Object.entries(this.files())) tree.create(path, text);
    return new Workspace(tree);
  }

  read(path: string): string {
    return this.tree.readText(path);
  }

  manifest(): Record<string, Record<string, string>> {
    return JSON.parse(this.read('package.json')) as Record<string, Record<string, string>>;
  }

  write(path: string, text: string): void {
    if (this.tree.exists(path)) this.tree.overwrite(path, text);
    else this.tree.create(path, text);
  }

  replace(path: string, pattern: string | RegExp, text: string): void {
    const changed = this.read(path).replace(pattern, () => text);
    if (changed === this.read(path)) throw new Error(`${path} has no ${String(pattern)}.`);
    this.write(path, changed);
  }

  /** An option that is `undefined` is removed. */
  setBuildOptions(options: object, builder?: string): void {
    const workspace = JSON.parse(this.read('angular.json')) as {
      projects: { shop: { architect: { build: { options: object; builder: string } } } };
    };
    const { build } = workspace.projects.shop.architect;
    Object.assign(build.options, options);
    build.builder = builder ?? build.builder;
    this.write('angular.json', JSON.stringify(workspace));
  }

  /** Leaves `ng add` nothing to do, and so nothing to say, about the lazy build. */
  useLazyBuild(): void {
    this.setBuildOptions({ conditions: ['ngx-seo-head-lazy', 'module'] });
  }

  /** Leaves `ng add` nothing to do about hosts, render modes and a proxy. */
  prepareForProduction(): void {
    this.setBuildOptions({ security: { allowedHosts: ['shop.example'] } });
    this.replace('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
    this.write(
      SERVER,
      this.read(SERVER).replace('AppEngine()', 'AppEngine({ trustProxyHeaders: true })'),
    );
  }

  files(): Record<string, string> {
    const files: Record<string, string> = {};
    this.tree.visit((path) => (files[path] = String(this.tree.read(path))));
    return files;
  }

  async ngAdd(
    options: { siteUrl?: string; socialImages?: boolean } = { siteUrl: SITE },
  ): Promise<void> {
    this.output = '';
    const log = runner.logger.subscribe(({ message }) => (this.output += `${message}\n`));
    // The package's own collection names built files, so the context is borrowed from Angular's.
    const schematic = runner.engine.createCollection('angular').createSchematic('application');
    const context = { ...runner.engine.createContext(schematic), logger: runner.logger };
    try {
      this.tree = await lastValueFrom(callRule(ngAdd(options), this.tree, context));
    } finally {
      log.unsubscribe();
    }
  }
}
