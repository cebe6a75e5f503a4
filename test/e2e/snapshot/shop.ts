import { test as base } from '@playwright/test';
import express from 'express';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { headlessShellPath } from '../../../tools/chromium.mjs';
import { TRACES } from '../support/build';

export const SITE = 'https://shop.example';
export const AWKWARD = 'Elm </script><b> & "$&" lamp';
const NAMES: Record<string, string> = { oak: 'Oak lamp', elm: AWKWARD, ash: 'Ash lamp' };

/** A copy of the built app, and one server that is both its API and a static host for it. */
export class Shop {
  /** The paths that the API was asked for. */
  readonly asked: string[] = [];
  /** By lamp, or for `track`, the status that the API gives for it. With 0 it gives no answer. */
  readonly faults: Record<string, number> = {};
  url = '';
  running: ChildProcess | undefined;
  #server: Server | undefined;

  constructor(readonly folder: string) {
    cpSync('out/spa/browser', folder, { recursive: true });
  }

  async start() {
    const app = express();
    app.use('/api', (request, response, next) => {
      this.asked.push(request.path);
      response.set('Access-Control-Allow-Origin', '*');
      next();
    });
    app.get('/api/lamps', ({ query }, response) => {
      response.json(query['page'] ? ['ash'] : ['oak', 'elm', 'gone']);
    });
    app.get('/api/lamps/:id', ({ params: { id } }, response) => {
      const status = this.faults[id] ?? (NAMES[id] ? 200 : 404);
      if (status === 301) response.redirect(301, `${this.url}/api/lamps/ash`);
      else if (status) response.status(status).json({ name: NAMES[id] });
    });
    app.get('/api/letters/:kind', ({ params: { kind } }, response) => {
      if (kind === 'sized') response.set('Content-Length', `${'Dear Ann'.length}`);
      response.type('text').set('X-Content-Type-Options', 'nosniff').write('Dear');
      if (kind !== 'endless') setTimeout(() => response.end(' Ann'), 5000);
    });
    app.all('/api/track', (_, response) => {
      if (this.faults['track']) response.sendStatus(this.faults['track']);
    });
    app.get('/api/cookie', ({ headers }, response) => {
      response.set({
        'Access-Control-Allow-Origin': SITE,
        'Access-Control-Allow-Credentials': 'true',
        'Set-Cookie': 'api=yes; SameSite=None; Secure; HttpOnly',
      });
      response.send(headers.cookie ?? '');
    });
    app.get('/auth/start', (_, response) => response.redirect('https://login.example/'));
    app.use(express.static(this.folder));
    app.use((_, response) => {
      const hasOwn = existsSync(join(this.folder, '404.html'));
      response.status(404).send(hasOwn ? this.read('404.html') : 'Not found');
    });
    this.#server = app.listen(0, '127.0.0.1');
    await once(this.#server, 'listening');
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  stop() {
    this.running?.kill();
    this.#server?.closeAllConnections();
    this.#server?.close();
  }

  choose({ kind = '', zone = false }) {
    const index = this.read('index.html')
      .replace('<html', `<html data-kind="${kind}" data-api="${this.url}"`)
      .replace(/<script src="polyfills[^>]*><\/script>/, (script) => (zone ? script : ''));
    this.write('index.html', index);
  }

  /** Lays the build out as the Angular CLI does a localized one. */
  localize(languages: string[], base: string) {
    const single = `${this.folder}-single`;
    renameSync(this.folder, single);
    for (const language of languages) {
      cpSync(single, join(this.folder, language), { recursive: true });
      const index = `${language}/index.html`;
      this.write(
        index,
        this.read(index).replace('<base href="/"', `<base href="${base}${language}/"`),
      );
    }
  }

  /** Makes the engine's chunk slow to load, with no timer that the command could see. */
  delayEngine(milliseconds: number) {
    const scripts = readdirSync(this.folder).filter((name) => name.endsWith('.js'));
    const name = scripts.find((script) => this.read(script).includes(TRACES.engine))!;
    const wait = `await new Promise((end) => (AbortSignal.timeout(${milliseconds}).onabort = end));`;
    this.write(name, wait + this.read(name));
  }

  read(name: string) {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  write(name: string, content: string) {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  /** Each HTML file, by its name. */
  pages() {
    const names = readdirSync(this.folder, { recursive: true, encoding: 'utf8' }).sort();
    return Object.fromEntries(
      names.filter((name) => name.endsWith('.html')).map((name) => [name, this.read(name)]),
    );
  }

  async run(command: string, ...args: string[]) {
    const child = (this.running = spawn('node', ['dist/cli.mjs', command, this.folder, ...args]));
    const [stdout, stderr, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { code, stdout, stderr };
  }

  snapshot(...args: string[]) {
    const usual = ['--site-url', SITE, '--backend', this.url, '--browser', headlessShellPath()];
    return this.run('snapshot', ...usual, '--concurrency', '2', '--timeout', '30', ...args);
  }

  /** Takes the home page and these paths alone. */
  snapshotOf(paths: string[], ...args: string[]) {
    const linked = ['/lamps', '/lights', '/plain', '/old', '/slow', '/עברית', '/account', '/no'];
    return this.snapshot(
      ...['--routes', this.write('../routes.txt', paths.join('\n'))],
      ...linked.filter((path) => !paths.includes(path)).flatMap((path) => ['--exclude', path]),
      ...args,
    );
  }
}

export const test = base.extend<{ shop: Shop }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures' names from it.
  shop: async ({}, use, testInfo) => {
    testInfo.setTimeout(180_000);
    const shop = new Shop(testInfo.outputPath('shop'));
    await shop.start();
    await use(shop);
    shop.stop();
  },
});

export function titleOf(html: string) {
  return /<title>(.*?)<\/title>/.exec(html)?.[1];
}
