import { cpSync, rmSync } from 'node:fs';
import { newApp } from '../steps/new-app.mjs';
import { checkout } from '../support/folder.mjs';
import { ANGULAR, HOSTS } from '../support/versions.mjs';

const RESTORED = ['src', 'angular.json', 'package.json'];

const ROUTES = `import { Component } from '@angular/core';
import { Routes } from '@angular/router';

@Component({ template: '<a href="/about">About us</a>' })
class Page {}

export const routes: Routes = [
  { path: '', component: Page },
  {
    path: 'about',
    component: Page,
    title: 'About us',
    data: { seo: { description: 'Who makes the lamps.' } },
  },
];
`;

/** Installs one new app, and gives a function that hands it out as it was before any `ng add`. */
export async function newShop(parent, tarball) {
  const app = await newApp(parent, ANGULAR[HOSTS.major], []);
  // With the packages that `ng add` would add, so that no run of it has to install.
  const { devDependencies } = checkout.readJson('package.json');
  await app.install([
    tarball,
    `@angular/cdk@${HOSTS.major}`,
    `@takumi-rs/core@${devDependencies['@takumi-rs/core']}`,
    `@netlify/angular-runtime@${HOSTS.netlify}`,
  ]);
  // It stays installed, but an app that lists it counts as one on Netlify.
  app.run('npm', ['pkg', 'delete', 'dependencies.@netlify/angular-runtime']);
  app.write('src/app/app.html', '<router-outlet />');
  app.write('src/app/app.routes.ts', ROUTES);

  const saved = (file) => parent.path(`saved/${file}`);
  for (const file of RESTORED) cpSync(app.path(file), saved(file), { recursive: true });
  return () => {
    for (const file of [...RESTORED, 'dist', 'netlify.toml']) {
      rmSync(app.path(file), { recursive: true, force: true });
    }
    for (const file of RESTORED) cpSync(saved(file), app.path(file), { recursive: true });
    return app;
  };
}

export function setBuildOptions(app, options) {
  const workspace = app.readJson('angular.json');
  Object.assign(workspace.projects.shop.architect.build.options, options);
  app.write('angular.json', JSON.stringify(workspace, null, 2));
}

export function renderOnRequest(app) {
  app.replace('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
}

export function build(app, configuration) {
  app.npx(['ng', 'build', '--configuration', configuration], { nice: true });
}
