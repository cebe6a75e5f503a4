import { expect, test as base } from '@playwright/test';
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const BUILD = 'out/localized';
const ORIGIN = 'https://shop.example';
const RULES = readFileSync('test/e2e/localized/app/public/robots.txt', 'utf8');
const HAS_SERVER = 'This build has a server';
const PRERENDERED = ['', 'about'];
const ALL_ROUTES = [...PRERENDERED, 'offers'];

const test = base.extend<{ folder: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'localized-'));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

const cli = (...args: string[]) => promisify(execFile)(process.execPath, ['dist/cli.mjs', ...args]);

/** Copies the build. Its HTML is then what the same app gives with another base href. */
function copyBuild(folder: string, baseHref: string): string {
  const copy = join(folder, 'build');
  cpSync(BUILD, copy, { recursive: true });
  for (const name of readdirSync(copy, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.html')) continue;
    const file = join(copy, name);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('/shop/', baseHref));
  }
  return copy;
}

async function sitemap(folder: string, args: string[]) {
  const out = mkdtempSync(join(folder, 'out-'));
  const { stdout, stderr } = await cli('sitemap', ...args, '--out', out, '--json');
  return {
    listed: readFileSync(join(out, 'sitemap.xml'), 'utf8').match(/(?<=<loc>)[^<]+/g),
    leftOut: (JSON.parse(stdout).leftOut as { url: string; reason: string }[]).map(
      ({ url, reason }) => `${reason} ${url}`,
    ),
    robots: readFileSync(join(out, 'robots.txt'), 'utf8'),
    stderr,
  };
}

interface Reading {
  name: string;
  baseHref: string;
  /** In the build, or on the server. */
  path: string;
  isServer?: boolean;
  language?: string;
}

const READINGS: Reading[] = [
  ...['/shop/', '/'].flatMap((baseHref) => [
    { name: 'the output path', baseHref, path: '.' },
    { name: 'browser/', baseHref, path: 'browser' },
    { name: 'browser/de/', baseHref, path: 'browser/de', language: 'de' },
  ]),
  { name: 'the server from /shop', baseHref: '/shop/', path: '/shop', isServer: true },
  { name: 'the server from /shop/de/', baseHref: '/shop/', path: '/shop/de/', isServer: true },
];

for (const { name, baseHref, path, isServer = false, language } of READINGS) {
  const root = ORIGIN + baseHref;
  const urlsOf = (routes: string[]) =>
    (language ? [language] : ['de', 'en']).flatMap((code) =>
      routes.map((route) => `${root}${code}/${route}`),
    );
  const pages = urlsOf(isServer ? ALL_ROUTES : PRERENDERED);
  const sitemapUrl = `${root}${language ? `${language}/` : ''}sitemap.xml`;

  for (const siteUrl of new Set(['', ORIGIN, root.slice(0, -1)])) {
    const argsFor = (folder: string, server?: string) => [
      isServer
        ? server + path
        : join(baseHref === '/shop/' ? BUILD : copyBuild(folder, baseHref), path),
      ...(siteUrl ? ['--site-url', siteUrl] : []),
    ];

    test.describe(`${name}, built for ${baseHref}, with ${siteUrl || 'no site URL'}`, () => {
      test('the audit reads each page once and finds nothing', async ({ folder, baseURL }) => {
        const { stdout, stderr } = await cli('audit', ...argsFor(folder, baseURL), '--json');
        expect(JSON.parse(stdout)).toMatchObject({ pages: pages.length, findings: [] });
        expect(stderr.includes(HAS_SERVER)).toBe(!isServer);
      });

      test('the sitemap lists each page at its real URL, and robots.txt keeps its rule and names it', async ({
        folder,
        baseURL,
      }) => {
        const { stderr, ...written } = await sitemap(folder, argsFor(folder, baseURL));
        expect(written).toEqual({
          listed: pages,
          leftOut: [],
          robots: `${RULES}\nSitemap: ${sitemapUrl}\n`,
        });
        expect(stderr.includes(HAS_SERVER)).toBe(!isServer);
        expect(stderr.includes(`Crawlers read only ${ORIGIN}/robots.txt`)).toBe(
          sitemapUrl !== `${ORIGIN}/sitemap.xml`,
        );
      });

      test('an excluded path is left out in each language', async ({ folder, baseURL }) => {
        const args = [...argsFor(folder, baseURL), '--exclude', '/about'];
        expect(await sitemap(folder, args)).toMatchObject({
          listed: pages.filter((url) => !url.endsWith('/about')),
          leftOut: urlsOf(['about']).map((url) => `excluded ${url}`),
        });
      });
    });
  }
}

for (const path of ['.', 'browser', 'browser/de']) {
  test(`a link to the server-rendered route is broken in ${path} once the server is gone`, async ({
    folder,
  }) => {
    const build = copyBuild(folder, '/shop/');
    rmSync(join(build, 'server'), { recursive: true });
    const { stdout, stderr } = await cli('audit', join(build, path), '--json').catch(
      (failure) => failure,
    );
    expect(JSON.parse(stdout).findings).toContainEqual(
      expect.objectContaining({
        rule: 'link-broken',
        message: expect.stringContaining(`${ORIGIN}/shop/de/offers`),
      }),
    );
    expect(stderr).not.toContain(HAS_SERVER);
  });
}
