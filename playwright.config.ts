import { defineConfig } from '@playwright/test';
import { chromiumFlags, chromiumPath } from './e2e/support/chromium.mjs';

/** The production builds under test. `npm run e2e` makes them first. */
const apps = [
  { name: 'demo', port: 4310, testDir: 'e2e/shop' },
  { name: 'fixture', port: 4311, testDir: 'e2e/edge-cases' },
];

export default defineConfig({
  outputDir: 'out/e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  use: { launchOptions: { executablePath: chromiumPath(), args: chromiumFlags } },
  projects: [
    ...apps.map(({ name, port, testDir }) => ({
      name,
      testDir,
      use: { baseURL: `http://127.0.0.1:${port}` },
    })),
    // What is in dist, used with no Angular.
    { name: 'standalone', testDir: 'e2e/standalone' },
  ],
  webServer: apps.map(({ name, port }) => ({
    name,
    command: `node out/${name}/server/server.mjs`,
    env: { HOST: '127.0.0.1', PORT: String(port) },
    url: `http://127.0.0.1:${port}`,
  })),
});
