// Writes sites, audits them with the built command line, and opens their reports.
import { expect, type Page } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const SITE = 'https://shop.example';
const PIXEL = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

export type Site = Record<
  string,
  Partial<Record<'lang' | 'title' | 'description' | 'image' | 'head', string>>
>;

let folder: string | undefined;

export function removeSites() {
  if (folder) rmSync(folder, { recursive: true });
  folder = undefined;
}

/** Writes a site's folder. `files` are other files of it, by name. */
export function write(name: string, site: Site, files: Record<string, string> = {}) {
  folder ??= mkdtempSync(join(tmpdir(), 'ngx-seo-head-'));
  const text = (value: string) => value.replace(/[&<"]/g, (one) => `&#${one.charCodeAt(0)};`);
  const links = Object.keys(site).map((path) => `<a href="${path}">Link</a>`);
  for (const [path, page] of Object.entries(site)) {
    const {
      lang = 'en',
      title = `Page ${path}`,
      description = `About ${path}.`,
      image = `${SITE}/card.png`,
      head = '',
    } = page;
    mkdirSync(join(folder, name, path), { recursive: true });
    writeFileSync(
      join(folder, name, path, 'index.html'),
      `<!doctype html><html lang="${text(lang)}"><head><meta charset="utf-8">
      <title>${text(title)}</title><meta name="description" content="${text(description)}">
      <link rel="canonical" href="${SITE}${path}"><meta property="og:image" content="${image}">${head}
      </head><body><p>The text of the page ${path}, in full.</p>${path === '/' ? links.join('') : ''}</body></html>`,
    );
  }
  for (const [file, content] of Object.entries({ 'card.png': '', ...files }))
    writeFileSync(join(folder, name, file), content);
  return join(folder, name);
}

export function audit(site: string, ...args: string[]) {
  const file = `${site}.html`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['dist/cli.mjs', 'audit', site, '--json', '--html', file, ...args],
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  expect(stdout, stderr).not.toBe('');
  return { url: pathToFileURL(file).href, findings: JSON.parse(stdout).findings };
}

/** Opens a report with no network. Gives what it asked for, and what went wrong in it. */
export async function open(page: Page, url: string) {
  const requests: { url: string; referrer: string | undefined }[] = [];
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (line) => /Content.Security/.test(line.text()) && faults.push(line.text()));
  await page.route(/^https?:/, (route) => {
    const url = route.request().url();
    requests.push({ url, referrer: route.request().headers()['referer'] });
    return url.endsWith('/card.png')
      ? route.fulfill({ contentType: 'image/svg+xml', body: PIXEL })
      : route.abort();
  });
  await page.goto(url);
  await expect(page.getByRole('status')).toContainText('Showing');
  return { requests, faults };
}

export const addresses = (page: Page) =>
  page.getByRole('article').getByRole('heading', { level: 3 });
export const entry = (page: Page, path: string) =>
  page
    .getByRole('article')
    .filter({ has: page.getByRole('heading', { name: SITE + path, exact: true }) });
