import { defineConfig } from '@playwright/test';
import { chromiumFlags, headlessShellPath } from './tools/chromium.mjs';

interface App {
  /** Its folder in `out/`. */
  name: string;
  /** The arguments for `ng` that build it. */
  build: string;
  testDir: string;
  port?: number;
  home?: string;
  server?: string;
}

/**
 * Angular has a build cache for each project, so the apps that need no `i18n` are configurations of
 * one. They then link Angular's packages once between them.
 */
const testApp = (name: string) => ({ name, build: `build test-apps -c ${name}` });

const lazyApp: App = { ...testApp('lazy-app'), testDir: 'lazy', port: 4316 };

/** The builds under test, all for production but `demo-dev`. */
const apps: App[] = [
  { name: 'demo', build: 'build demo', testDir: 'shop', port: 4310 },
  { ...testApp('fixture'), testDir: 'edge-cases', port: 4311 },
  { name: 'demo-dev', build: 'build demo -c development', testDir: 'inspector', port: 4312 },
  {
    name: 'storybook',
    build: 'run playground:build-storybook',
    testDir: 'playground',
    port: 4313,
    server: 'test/e2e/playground/server.mjs',
  },
  { ...testApp('hosts'), testDir: 'guest', port: 4314 },
  {
    name: 'localized',
    build: 'build localized',
    testDir: 'localized',
    port: 4315,
    home: '/shop/en/',
  },
  lazyApp,
  { name: 'switcher', build: 'build switcher', testDir: 'switcher/eager', port: 4317 },
  { name: 'switcher-lazy', build: 'build switcher -c lazy', testDir: 'switcher/lazy', port: 4318 },
  { ...testApp('recipes'), testDir: 'recipes', port: 4319, home: '/recipes' },
  // Each test starts the releases that it needs.
  { ...testApp('indexing'), testDir: 'indexing' },
  // It has no server rendering. Each test serves a copy of its own.
  { ...testApp('spa'), testDir: 'snapshot' },
];

/** `npm run e2e` builds the apps in the `metadata` of the chosen tests, and names them here. */
const built = process.env['E2E_APPS']?.split(',');

const projectOf = ({ name, build, testDir, port }: App, use = {}) => ({
  name,
  testDir: `test/e2e/${testDir}`,
  metadata: { app: name, build },
  use: { baseURL: port ? `http://127.0.0.1:${port}` : undefined, ...use },
});

export default defineConfig<{ zone: boolean }>({
  outputDir: 'out/e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  use: { launchOptions: { executablePath: headlessShellPath(), args: chromiumFlags } },
  projects: [
    ...apps.map((app) => projectOf(app)),
    // The same build and tests, in a page that loads zone.js.
    { ...projectOf(lazyApp, { zone: true }), name: 'lazy-app-zone' },
    // What is in dist, used with no Angular.
    { name: 'standalone', testDir: 'test/e2e/standalone' },
  ],
  webServer: apps
    .filter(({ name, port }) => port && (built?.includes(name) ?? true))
    .map(({ name, port, home = '', server = `out/${name}/server/server.mjs` }) => ({
      name,
      command: `node ${server}`,
      env: { HOST: '127.0.0.1', PORT: String(port) },
      url: `http://127.0.0.1:${port}${home}`,
    })),
});
