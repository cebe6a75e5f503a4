import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { test as base } from '@playwright/test';
import { SHELL_PATH, SITE, type Release } from './app/release';

const BUILD = 'out/indexing';

interface Options {
  /** Whether Angular trusts `X-Forwarded-For`. By default, all but the faulty release do. */
  trustsProxy?: boolean;
  build?: string;
}

type Serve = (release: Release, options?: Options) => Promise<string>;

export const test = base.extend<{ serve: Serve; appShellBuild: string }>({
  /** Starts a release's production server, and gives its address. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  serve: async ({}, use) => {
    const servers: ChildProcess[] = [];
    await use((release, { trustsProxy = release !== 'faulty', build = BUILD } = {}) => {
      const trusted = trustsProxy ? 'x-forwarded-for' : undefined;
      const env = { ...process.env, PORT: '0', RELEASE: release, NG_TRUST_PROXY_HEADERS: trusted };
      const server = spawn(process.execPath, [`${build}/server/server.mjs`], { env });
      servers.push(server);
      let log = '';
      server.stderr.on('data', (text) => (log += text));
      return new Promise((resolve, reject) => {
        server.stdout.once('data', (address) => resolve(`${address}`.trim()));
        server.once('close', () => reject(new Error(`The server has stopped. ${log}`)));
      });
    });
    for (const server of servers) server.kill();
  },

  /**
   * A copy of the build with an app shell. For `withAppShell`, Angular's builder renders one route
   * and stores it in place of the empty app. This does the same, and saves a second build.
   */
  appShellBuild: async ({ serve }, use, testInfo) => {
    const response = await fetch(`${await serve('cured')}/${SHELL_PATH}`);
    // The builder's render differs only in this mark.
    const shell = (await response.text()).replace(
      'ng-server-context="ssr"',
      'ng-server-context="ssg"',
    );
    const build = testInfo.outputPath('build');
    cpSync(BUILD, build, { recursive: true });
    writeFileSync(
      `${build}/server/assets-chunks/index_csr_html.mjs`,
      `export default ${JSON.stringify(shell)};`,
    );
    await use(build);
  },
});

interface Finding {
  rule: string;
  url: string;
  message: string;
}

interface Audit {
  code: number;
  pages: number;
  findings: Finding[];
  /** Each finding as its rule and path, sorted. */
  found: string[];
  /** By rule and path. */
  messages: Record<string, string>;
}

export function audit(site: string, ...flags: string[]) {
  const args = ['dist/cli.mjs', 'audit', site, '--site-url', SITE, '--json', ...flags];
  return new Promise<Audit>((resolve, reject) =>
    execFile(process.execPath, args, (error, stdout, stderr) => {
      if (!stdout) return reject(new Error(stderr));
      const { pages, findings } = JSON.parse(stdout) as Audit;
      const entries = findings.map(({ rule, url, message }) => [
        `${rule} ${url.replace(SITE, '')}`,
        message,
      ]);
      resolve({
        code: Number(error?.code ?? 0),
        pages,
        findings,
        found: entries.map(([finding]) => finding).sort(),
        messages: Object.fromEntries(entries),
      });
    }),
  );
}
