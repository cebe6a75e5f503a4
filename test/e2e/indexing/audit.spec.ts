import { expect } from '@playwright/test';
import { audit, test } from './site';

const MADE_UP = 'ngx-seo-head-no-such-page';
const BEHIND_PROXY = ['--header', 'X-Forwarded-For: 203.0.113.7'];

/** The pages of the cured release. */
const PAGES = 24;

/** Each finding of the faulty release, and the words in which its message names the cause. */
const CAUSES = {
  'content-missing /care': '@defer',
  'content-missing /stores': 'browser',
  'shell-only /offers': 'RenderMode.Client',
  [`soft-404 /help/${MADE_UP}`]: '**',
  'link-broken /help': '/help/returns',
  [`soft-404 /news/${MADE_UP}`]: 'redirect',
  'proxy-shell /': 'trustProxyHeaders',
  'page-too-large /bulbs': 'transfer state',
  'script-blocked /': '/*.js$',
  'link-uncrawlable /gifts': 'href',
  'link-uncrawlable /workshop': 'routerLink',
  'link-uncrawlable /trade': 'routerLink',
  'link-redirected /about': '/catalogue',
};

test.slow();

test('each cause is found once and named, and nothing else is found', async ({ serve }) => {
  const { code, found, messages } = await audit(await serve('faulty'));
  expect(found).toEqual(Object.keys(CAUSES).sort());
  for (const [finding, words] of Object.entries(CAUSES))
    expect.soft(messages[finding], finding).toContain(words);
  expect(code).toBe(1);
});

test('a last route that answers 200 is found, also where it answers for robots.txt', async ({
  serve,
}) => {
  const { found } = await audit(await serve('catch-all'));
  expect(found).toEqual(
    [
      'robots-unreadable /robots.txt',
      `soft-404 /help/${MADE_UP}`,
      `soft-404 /news/${MADE_UP}`,
      `soft-404 /${MADE_UP}`,
    ].sort(),
  );
});

test("with the guide's cures there is no finding, also behind a proxy", async ({ serve }) => {
  const site = await serve('cured');
  for (const flags of [[], BEHIND_PROXY])
    expect(await audit(site, ...flags)).toMatchObject({ code: 0, pages: PAGES, found: [] });
});

test('against the cured release, the faulty one has lost pages and content', async ({ serve }) => {
  const [site, baseline] = await Promise.all([serve('faulty'), serve('cured')]);
  const { found } = await audit(site, '--baseline', baseline);
  expect(found.filter((finding) => !(finding in CAUSES))).toEqual([
    'content-lost /care',
    'content-lost /stores',
    'page-lost /help/returns',
    'page-lost /offers',
  ]);
});

test("an app shell that answers each URL for a proxy's header fails the audit", async ({
  serve,
  appShellBuild,
}) => {
  const site = await serve('cured', { build: appShellBuild, trustsProxy: false });
  expect((await audit(site)).found, 'before the deploy').toEqual(['proxy-shell /']);

  const { code, findings } = await audit(site, ...BEHIND_PROXY);
  expect([...new Set(findings.map(({ rule }) => rule))], 'after it').toEqual(['shell-only']);
  expect(findings[0].message).toContain('proxy');
  expect(code).toBe(1);
});
