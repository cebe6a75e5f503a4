import { cardPage, imageHandlerOf, VERSION } from '../test/support/cards';
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CARD = '/social/lamp.png';
const CURRENT = `${CARD}?v=${VERSION}`;
const pages = { '/lamp': cardPage(CARD, 'Oak lamp') };
const caching = (response) => response.headers.get('cache-control');

afterEach(() => jest.restoreAllMocks());

describe('a card whose page fails', () => {
  it.each([500, 502, 503, 408, 429])('is a 500 that names the status %i', async (status) => {
    const { get, errors } = imageHandlerOf({ '/lamp': () => new Response('', { status }) });
    const response = await get(CURRENT);
    expect([response.status, caching(response)]).toEqual([500, 'no-store']);
    expect(errors).toEqual([expect.stringMatching(`/lamp was not drawn: .* ${status}`)]);
  });

  it('is a 500 where `render` gives null for a URL that a page has named', async () => {
    const { get, errors } = imageHandlerOf({});
    expect([(await get(CARD)).status, errors]).toEqual([404, []]);
    expect((await get(CURRENT)).status).toBe(500);
    expect(errors).toEqual([expect.stringMatching(/\/lamp was not drawn: .*resolver/)]);
  });

  it.each(['/social/lamp.jpg', '/de/social/lamp.png'])(
    "is passed on where %s may be the app's own file, unless it was drawn before",
    async (card) => {
      const site = {};
      const { get, errors } = imageHandlerOf(site);
      expect(await get(`${card}?v=${VERSION}`)).toBeNull();
      expect(errors).toHaveLength(1);
      site['*'] = cardPage(card, 'Lamp');
      expect((await get(`${card}?v=${VERSION}`)).status).toBe(200);
      delete site['*'];
      expect((await get(`${card}?v=zzzzzzz`)).status).toBe(500);
    },
  );

  it.each([Symbol('odd'), Object.create(null), undefined])(
    'is a 500 where what is thrown is no error: %#',
    async (odd) => {
      const { get, errors } = imageHandlerOf({ '/lamp': () => Promise.reject(odd) });
      expect([(await get(CURRENT)).status, errors.length]).toEqual([500, 1]);
    },
  );

  it('is answered though `onError` rejects', async () => {
    const logged = new Promise((resolve) =>
      jest.spyOn(console, 'error').mockImplementation(resolve),
    );
    const onError = () => Promise.reject(new Error('the log is full'));
    const { get } = imageHandlerOf({ '/lamp': () => Promise.reject(new Error()) }, { onError });
    expect((await get(CURRENT)).status).toBe(500);
    expect(await logged).toContain('`onError` failed');
  });
});

describe('a card that lacks a part', () => {
  const backgroundImage = 'url(https://cdn.example/a.png)';

  it.each([
    [{ type: 'text', text: 'Lamp ★' }, 'no font has ★'],
    [{ type: 'image', src: Buffer.from('<h1>Bad gateway</h1>') }, 'an image of `template`'],
    [{ type: 'image', src: 'data:image/png;base64,AAAA' }, 'an image of `template`'],
    [{ type: 'container', style: { backgroundImage } }, '`backgroundImage` of `template`'],
  ])('is never immutable, and is reported once: %#', async (layout, message) => {
    const site = { ...pages, '/desk': cardPage('/social/desk.png', 'Desk') };
    const { get, errors } = imageHandlerOf(site, { template: () => layout });
    for (const path of [CURRENT, CURRENT, `/social/desk.png?v=${VERSION}`])
      expect(caching(await get(path))).toBe('public, max-age=60');
    expect(errors).toEqual([expect.stringContaining(message)]);
  });

  it('is drawn again after a minute', async () => {
    let src = Buffer.from('Bad gateway');
    const { get, png } = imageHandlerOf(pages, { template: () => ({ type: 'image', src }) });
    src = Buffer.from(await png(CURRENT));
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
    expect(caching(await get(CURRENT))).toContain('immutable');
  });
});

describe('a server of which only the bundle is deployed', () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'ngx-seo-head-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('says what is missing as it starts, and goes on', () => {
    const contents = `import { createImageHandler } from './public-api';
      createImageHandler({ siteUrl: 'https://shop.example', render: () => null, onError: (error) => console.log(error.message) });
      console.log('started');`;
    const outfile = join(folder, 'server.mjs');
    const stdin = { contents, resolveDir: __dirname };
    buildSync({ stdin, outfile, bundle: true, platform: 'node', format: 'esm' });
    const start = () => `${execFileSync(process.execPath, [outfile], { cwd: folder, env: {} })}`;

    expect(start()).toMatch(/@takumi-rs\/core and @fontsource-variable\/inter.*\nstarted\n$/);
    symlinkSync(join(__dirname, '../node_modules'), join(folder, 'node_modules'), 'junction');
    expect(start()).toBe('started\n');
  });
});
