/// <reference types="node" />
// The drawing packages are found at run time. A bundler can't take in a native binary or a font, so
// an import would need a setting in each app's build.
import { fail } from 'ngx-seo-head/internal';
import Module from 'node:module';
import { join } from 'node:path';
import { MODULE_URL } from './module-url';

type Takumi = typeof import('@takumi-rs/core');
export type Renderer = InstanceType<Takumi['Renderer']>;
export type Node = Parameters<Renderer['render']>[0];

const TAKUMI = '@takumi-rs/core';
export const FONT = '@fontsource-variable/inter';

/** Throws where a package can't be found. It loads none, so a server can afford it as it starts. */
export function checkPackages(): void {
  const missing = [TAKUMI, FONT].filter((name) => !findInPackage(name));
  if (missing.length)
    fail(
      `${missing.join(' and ')} can't be found. ` +
        `Deploy node_modules beside dist, or run there: npm install ${missing.join(' ')}`,
    );
}

export function loadTakumi(): Takumi {
  const path =
    findInPackage(TAKUMI) ??
    fail(`${TAKUMI} draws the cards, and is not installed. Run: npm install ${TAKUMI}`);
  return Module.createRequire(MODULE_URL)(path);
}

/** Finds a package's file from this code, from the working folder, or from the library's own folder. */
export function findInPackage(id: string): string | undefined {
  const find = (name: string, from: string): string[] => {
    try {
      return [Module.createRequire(from).resolve(name)];
    } catch {
      return [];
    }
  };
  const places = [MODULE_URL, join(process.cwd(), 'package.json')];
  // With pnpm, only the library sees its own dependencies.
  const library = places.flatMap((from) => find('ngx-seo-head/package.json', from));
  return [...library, ...places].flatMap((from) => find(id, from))[0];
}
