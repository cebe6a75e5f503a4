import type { Tree } from '@angular-devkit/schematics';
import type { App } from './app';
import type { Manifest } from './manifest';
import type { Summary } from './summary';

/** What each step of `ng add` works on. */
export interface Context {
  tree: Tree;
  app: App;
  manifest: Manifest;
  summary: Summary;
}
