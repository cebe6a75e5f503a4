// Checks the built app in the folder that COMPAT_APP names.
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { chromiumFlags, chromiumPath } from '../../../tools/chromium.mjs';

const app = process.env.COMPAT_APP;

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
    { name: 'production', testMatch: ['head.mjs', 'entry-points.mjs', 'command-line.mjs'] },
    { name: 'development', testMatch: 'inspector.mjs' },
  ],
  webServer: {
    command: `node "${join(import.meta.dirname, 'serve.mjs')}"`,
    cwd: app,
    env: { NG_ALLOWED_HOSTS: '127.0.0.1' },
    // Playwright hands the group on as COMPAT_URL.
    wait: { stdout: /(?<compat_url>http:\S+)/ },
  },
});
