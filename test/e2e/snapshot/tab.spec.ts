import { expect } from '@playwright/test';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { SITE, test, titleOf, type Shop } from './shop';

function editIndex(shop: Shop, from: string | RegExp, to: string) {
  shop.write('index.html', shop.read('index.html').replace(from, to));
}

for (const kind of ['computed', 'old']) {
  test(`a refused, failing or unknown route gets no file, whatever the history says (${kind})`, async ({
    shop,
  }) => {
    shop.choose({ kind, zone: kind === 'old' });
    const { stdout, stderr } = await shop.snapshotOf(['/refused', '/broken', '/no', '/plain']);
    expect(stdout).toContain(`${SITE}/refused was refused by a guard`);
    expect(stdout).toContain(`${SITE}/no matches no route`);
    expect(stderr).toMatch(/\/broken: .*navigation failed: No lamp/);
    expect(Object.keys(shop.pages())).toContain('plain/index.html');
    expect(Object.keys(shop.pages()).join()).not.toMatch(/refused|broken|no\//);
  });
}

test('a tracker that fails is named, and with --block it is not sent', async ({ shop }) => {
  shop.choose({ kind: 'tracked' });
  shop.faults['track'] = 500;
  const blockOther = ['--block', `${shop.url}/api/track`];
  const failed = await shop.snapshotOf([], ...blockOther);
  expect(failed.code).toBe(1);
  expect(failed.stderr).toContain(
    `${SITE}/api/track?page=1 got status 500. If no head needs it, pass --block ${SITE}/api/track`,
  );

  shop.asked.length = 0;
  const { code, stderr } = await shop.snapshotOf([], ...blockOther, '--block', '/api/track');
  expect([code, shop.asked]).toEqual([0, []]);
  expect(stderr).not.toMatch(/track|logged/);
  expect(titleOf(shop.read('index.html'))).toBe('Home | Shop');
});

test('data that is refused is a warning, and data that has moved is followed', async ({ shop }) => {
  shop.choose({ kind: 'tracked' });
  Object.assign(shop.faults, { track: 401, oak: 301 });
  const { code, stderr } = await shop.snapshotOf(['/lamps/oak'], '--block', shop.url + '/api/tr');
  expect(code).toBe(0);
  expect(stderr).toContain(`asked for ${SITE}/api/track?page=1, which got status 401`);
  expect(titleOf(shop.read('lamps/oak/index.html'))).toBe('Ash lamp | Shop');
});

test('a missing chunk fails the page, and is named', async ({ shop }) => {
  shop.choose({});
  shop.write('404.html', 'Not found');
  const engine = readdirSync(shop.folder).find(
    (name) => name.endsWith('.js') && shop.read(name).includes('ngxSeoHeadSnapshot'),
  )!;
  rmSync(join(shop.folder, engine));
  const { code, stderr } = await shop.snapshotOf([]);
  expect(code).toBe(1);
  expect(stderr).toContain(`its script ${SITE}/${engine} did not load`);
});

test("a deployUrl's scripts and an initializer's frame come from the build", async ({ shop }) => {
  shop.choose({});
  editIndex(shop, /"(?=(main|chunk)[\w-]*\.js)/g, `"${shop.url}/api/cdn/`);
  editIndex(shop, '<html', '<html data-frame="/sso.html"');
  shop.write('sso.html', '<script>parent.postMessage("")</script>');
  const { code } = await shop.snapshotOf(['/lamps/oak']);
  expect([code, shop.asked]).toEqual([0, ['/lamps/oak']]);
  expect(titleOf(shop.read('lamps/oak/index.html'))).toBe('Oak lamp | Shop');
});

test("an app that waits for another site's frame names it", async ({ shop }) => {
  shop.choose({});
  editIndex(shop, '<html', `<html data-frame="${shop.url}/api/sso"`);
  const { code, stderr } = await shop.snapshotOf([], '--timeout', '4');
  expect([code, shop.asked]).toEqual([1, []]);
  expect(stderr).toContain('the app did not start in 4 s');
  expect(stderr).toContain(`did not load: the frame ${shop.url}/api/sso`);
});

test('each page is a first visit, whatever the last one stored', async ({ shop }) => {
  shop.choose({});
  const paths = ['/hoarder/1', '/hoarder/2', '/hoarder/3'];
  await shop.snapshotOf(paths, '--concurrency', '1');
  expect(paths.map((path) => titleOf(shop.read(`${path}/index.html`)))).toEqual(
    paths.map(() => 'Remembers nothing'),
  );
});

test('a catch-all route is told from a redirect, also among lazy routes', async ({ shop }) => {
  shop.choose({ kind: 'catch-all' });
  shop.write('404.html', 'Not found');
  editIndex(shop, '<app-root>', '<a href="/shelf/top"></a><a href="/nowhere"></a><app-root>');
  const { stdout } = await shop.snapshotOf(['/lights'], '--exclude', '/lamps/**', '--json');
  const { leftOut } = JSON.parse(stdout);
  const caught = leftOut.filter(({ message }: { message: string }) => message.includes('**'));
  expect(caught.map(({ url }: { url: string }) => url)).toEqual(
    expect.arrayContaining([`${SITE}/nowhere`, `${SITE}/shelf/top`]),
  );
  expect(JSON.stringify(caught)).not.toContain('/lights');
});

test('a text that takes long to arrive is waited for, and a stream that may not end is named', async ({
  shop,
}) => {
  shop.choose({});
  const { code, stderr } = await shop.snapshotOf(['/letters/sized', '/letters/endless']);
  expect([code, titleOf(shop.read('letters/sized/index.html'))]).toEqual([0, 'Dear Ann']);
  expect(stderr).toContain(`was saved before ${SITE}/api/letters/endless had ended`);
  expect(stderr).not.toContain('letters/sized had ended');
});
