// Checks the app in the folder that COMPAT_APP names, on the server that COMPAT_SERVER names.
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { chromiumFlags, chromiumPath } from '../../../tools/chromium.mjs';

const app = process.env.COMPAT_APP;
const serve = `node "${join(import.meta.dirname, 'serve.mjs')}"`;

const COMMANDS = {
  'ng-serve': 'npx --no -- ng serve --host 127.0.0.1 --port 0',
  'common-engine': `${serve} classic`,
};

export default defineConfig({
  outputDir: join(app, 'test-results'),
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL: process.env.COMPAT_URL,
    launchOptions: { executablePath: chromiumPath(), args: chromiumFlags },
  },
  projects: [
    {
      name: 'production',
      testMatch: ['head.mjs', 'entry-points.mjs', 'command-line.mjs', 'site-files.mjs'],
    },
    { name: 'development', testMatch: 'inspector.mjs' },
    { name: 'ng-serve is up', testMatch: 'first-page.mjs' },
    {
      name: 'ng-serve',
      testMatch: ['site-files.mjs', 'inspector.mjs'],
      dependencies: ['ng-serve is up'],
    },
    { name: 'common-engine', testMatch: 'site-files.mjs' },
  ],
  webServer: {
    command: COMMANDS[process.env.COMPAT_SERVER] ?? `${serve} shop`,
    cwd: app,
    env: { NG_ALLOWED_HOSTS: '127.0.0.1', NG_CLI_ANALYTICS: 'false', FORCE_COLOR: '0' },
    timeout: 180_000,
    // Playwright hands the group on as COMPAT_URL.
    wait: { stdout: /(?<compat_url>http:\/\/127\.0\.0\.1:\d+)/ },
  },
});
