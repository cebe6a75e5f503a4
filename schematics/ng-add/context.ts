import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import type { App } from './app';

/** What each step of `ng add` works on. */
export interface Context {
  tree: Tree;
  logger: SchematicContext['logger'];
  app: App;
}
