import { Blank, view } from '../../test/support/app';
import { inspect, render, site } from '../../test/support/inspector';
import { signal } from '@angular/core';
import { injectSeo, withLocales, withTranslation } from 'ngx-seo-head';

const page = (path, seo = {}) => ({
  path,
  component: Blank,
  data: { seo: { title: `Page ${path}`, description: `About ${path}`, ...seo } },
});
const routes = [page(''), page('a'), page('b')];

afterEach(() => delete navigator.userActivation);

describe('server-mismatch', () => {
  async function hydrate(options = {}) {
    const html = await render({ routes: [page('', { title: 'Server' })] });
    return inspect({ html, routes, providers: site(options) });
  }

  test('is counted before the panel opens, and goes for good with its page', async () => {
    const { app, label, findings, rest } = await hydrate();
    expect(label()).toMatch(/, [1-9] findings?/);
    expect(await findings()).toContainEqual(
      expect.stringMatching(/^server-mismatch \| set by route \/ \| title is .*Server/),
    );
    await app.go('/a');
    expect(await findings()).toEqual([]);
    await rest();
    await app.go('/');
    await rest();
    expect(await findings()).toEqual([]);
  });

  test('stays when the head changes after a click, which ends the comparison', async () => {
    const { app, findings, rest } = await hydrate();
    const before = await findings('server-mismatch');
    navigator.userActivation = { hasBeenActive: true };
    app.seo.patch({ description: 'After a click' });
    await rest();
    expect(before).not.toEqual([]);
    expect(await findings('server-mismatch')).toEqual(before);
  });

  test.each([false, { ignore: ['server-mismatch'] }])(
    'is listed but not logged with warnings: %j',
    async (warnings) => {
      const { findings } = await hydrate({ warnings });
      expect(await findings('server-mismatch')).not.toEqual([]);
      expect(console.warn).not.toHaveBeenCalled();
    },
  );
});

test('slugs-mismatch stands until the slugs are mended', async () => {
  const { app, findings, rest } = await inspect({
    url: '/lamps/Oak',
    routes: [page('lamps/:slug')],
    providers: site({}, withLocales({ en: '/', de: '/de' })),
  });
  app.seo.patch({ slugs: { en: 'oak', de: 'eiche' } });
  await rest();
  expect(await findings('slugs-mismatch')).toHaveLength(1);
  app.seo.patch({ slugs: { en: 'Oak', de: 'eiche' } });
  await rest();
  expect(await findings('slugs-mismatch')).toEqual([]);
});

test('call-unowned is listed on each page that has such a call, though logged once', async () => {
  const { app, findings } = await inspect({ routes });
  for (const path of ['/a', '/b']) {
    await app.go(path);
    expect(await findings()).toEqual([]);
    app.seo.patch({ keywords: 'late' });
    await app.settle();
    expect(await findings()).toEqual([expect.stringMatching(/^call-unowned .*injectSeo/)]);
  }
  expect(console.warn).toHaveBeenCalledTimes(1);
});

test("a guard's call-unowned is listed on the page that it leads to", async () => {
  const guard = () => {
    injectSeo({ keywords: 'guarded' });
    return new Promise((resolve) => setTimeout(resolve, 10, true));
  };
  const { app, findings } = await inspect({
    routes: [...routes, { ...page('guarded'), canActivate: [guard] }],
  });
  await app.go('/guarded');
  expect(await findings()).toEqual([expect.stringMatching(/^call-unowned .*guard/)]);
  await app.go('/a');
  expect(await findings()).toEqual([]);
});

test('patch-repeated outlasts a change of the query, but not of the page', async () => {
  let seo;
  const component = view('', () => void (seo = injectSeo()));
  const { app, findings } = await inspect({ routes: [{ path: '', component }, page('a')] });
  seo.patch({ jsonLd: { '@type': 'Thing', name: 'first' } });
  await app.go('/?page=2');
  seo.patch({ jsonLd: { '@type': 'Thing', name: 'second' } });
  await app.go('/?page=3');
  expect(await findings('patch-repeated')).toHaveLength(1);
  await app.go('/a');
  expect(await findings('patch-repeated')).toEqual([]);
});

test('translation-erased is listed wherever its text is given, until it has a translation', async () => {
  const lacking = signal(['Page a', 'Lamps']);
  const translate = (text) => (lacking().includes(text) ? '' : `${text}!`);
  const { app, findings, rest } = await inspect({
    url: '/a',
    routes,
    providers: site(
      { warnings: false },
      withTranslation(() => translate),
    ),
  });
  const erased = async () =>
    (await findings('translation-erased')).map((text) => text.split(' | ')[1]).sort();
  expect(await erased()).toEqual(['set by defaults', 'set by route /a']);
  expect(await findings('value-refused')).toEqual([]);
  await app.go('/b');
  expect(await erased()).toEqual(['set by defaults']);
  await app.go('/a');
  expect(await erased()).toEqual(['set by defaults', 'set by route /a']);
  lacking.set([]);
  await rest();
  expect(await erased()).toEqual([]);
  expect(console.warn).not.toHaveBeenCalled();
});

test('a title that an earlier page had too is listed', async () => {
  const { app, findings, rest } = await inspect({
    routes: [page(''), page('a', { title: 'Page ' })],
  });
  await app.go('/a');
  await rest();
  expect(await findings()).toEqual([expect.stringMatching(/^title-duplicate/)]);
});

test('a misspelt option is listed on every page', async () => {
  const { app, findings } = await inspect({ routes, providers: site({ sitUrl: '' }) });
  await app.go('/a');
  expect(await findings()).toEqual([expect.stringMatching(/^option-unknown .*sitUrl/)]);
});
