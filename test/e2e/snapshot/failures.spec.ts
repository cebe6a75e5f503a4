import { expect } from '@playwright/test';
import { SITE, test, titleOf } from './shop';

test('a page whose data fails is named and gets no file, and the others get theirs', async ({
  shop,
}) => {
  shop.choose({});
  shop.faults['oak'] = 503;
  const { code, stdout, stderr } = await shop.snapshotOf([
    '/lamps/oak',
    '/lamps/elm',
    '/broken',
    '/refused',
  ]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/\/lamps\/oak: .*\/api\/lamps\/oak got status 503.*--block /);
  expect(stderr).toMatch(/\/broken: .*navigation failed: .*No lamp/);
  expect(stdout).toContain(`${SITE}/refused was refused by a guard`);
  expect(Object.keys(shop.pages())).toEqual([
    '404.html',
    'index.csr.html',
    'index.html',
    'lamps/elm/index.html',
    'lamps/index.html',
  ]);
});

test('a page that gets no answer, or never settles, is named', async ({ shop }) => {
  shop.choose({});
  shop.faults['oak'] = 0;
  const { code, stderr } = await shop.snapshotOf(['/lamps/oak', '/restless'], '--timeout', '6');
  expect(code).toBe(1);
  expect(stderr).toMatch(/\/lamps\/oak: .*\/api\/lamps\/oak gave no answer in 6 s.*--block /);
  expect(stderr).toMatch(/\/restless: .*did not settle in 6 s \(--timeout\)/);
  expect(Object.keys(shop.pages()).join()).not.toMatch(/oak|restless/);
});

test('with no backend, it says which request needs one', async ({ shop }) => {
  shop.choose({});
  const { code, stderr } = await shop.run(
    'snapshot',
    '--site-url',
    SITE,
    '--timeout',
    '30',
    '--concurrency',
    '2',
  );
  expect(code).toBe(1);
  expect(stderr).toContain(`${SITE}/api/lamps, which is not a file of the build. Pass --backend`);
  expect(titleOf(shop.read('index.html'))).toBe('Home | Shop');
});

test('an app that throws as it starts leaves the build as it was', async ({ shop }) => {
  shop.choose({ kind: 'throwing' });
  const before = shop.pages();
  const { code, stderr } = await shop.snapshot();
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /the app threw as it started: .*The shop is closed.*\nNothing was written/,
  );
  expect(shop.pages()).toEqual(before);
});

test('a stop half-way leaves the build as it was', async ({ shop }) => {
  shop.choose({});
  shop.faults['oak'] = 0;
  const before = shop.pages();
  const run = shop.snapshot();
  await expect.poll(() => shop.asked, { timeout: 90_000 }).toContain('/lamps/oak');
  shop.running!.kill('SIGINT');
  expect(await run).toEqual({
    code: 130,
    stdout: '',
    stderr: 'Stopped. The build is as it was.\n',
  });
  expect(shop.pages()).toEqual(before);
});

test('a limit that is reached is named', async ({ shop }) => {
  shop.choose({});
  const { code, stderr } = await shop.snapshot('--max-pages', '1');
  expect([code, stderr]).toEqual([1, expect.stringContaining('Raise --max-pages')]);
});
