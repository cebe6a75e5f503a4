import { Blank, view } from '../../../test/support/app';
import { inspect, render, site } from '../../../test/support/inspector';
import { signal } from '@angular/core';

const prose = (topic, sentences) =>
  Array.from({ length: sentences }, (_, at) => `${topic} ${at} is told of ${topic}.`).join(' ');
const ARTICLE = prose('Brass', 20);
const SHORT = prose('Oak', 3);
const JAPANESE =
  '真鍮のランプは職人が一つずつ手で磨いています。使うほどに色が深まり、部屋に柔らかな光を届けます。';
const COMPARED = "Most of the text was in the server's HTML";

/** An app whose page shows `sent` on the server, and also `late` once `arrive` is called. */
async function open({ sent = '<p>Loading…</p>', late = ARTICLE, seo = {}, ...options } = {}) {
  const { edit = (html) => html, ...shared } = options;
  const isThere = signal(false);
  const component = view(`${sent} @if (isThere()) { ${late} }`, () => ({ isThere }));
  const routes = [
    { path: '', component, data: { seo } },
    { path: 'next', component: Blank, title: 'Next', data: { seo: { description: 'Next' } } },
  ];
  const html = edit(await render({ ...shared, routes }));
  const inspector = await inspect({ ...shared, routes, html });
  const arrive = async () => {
    isThere.set(true);
    await inspector.rest();
    return inspector;
  };
  return { ...inspector, arrive };
}

describe('content-missing', () => {
  test('is counted when the text arrives, and names both causes and their cures', async () => {
    const { label, arrive, findings } = await open();
    expect(label()).toBe('SEO inspector, no findings');
    await arrive();
    expect(label()).toBe('SEO inspector, 1 finding');
    const [finding] = await findings('content-missing');
    expect(finding).toMatch(
      /@defer \(hydrate on .*withIncrementalHydration\(\).*on the server too/,
    );
  });

  const chrome = (inner) => `<div>${prose('Menu', 40)}</div>${inner}<p>${prose('Law', 40)}</p>`;
  test.each([
    ['a short text in Japanese', { late: JAPANESE }],
    ['a routed page in a large shell', { shell: chrome('<router-outlet />') }],
    [
      'a <main> in a large layout',
      { sent: chrome(`<main>@if (isThere()) { ${ARTICLE} }</main>`), late: '' },
    ],
    [
      'a page in a layout with a large footer',
      { sent: `<router-outlet /><footer>${prose('Law', 40)}</footer>` },
    ],
    [
      'text that only the transfer state held',
      { edit: (html) => html.replace('</body>', `<script type="text/json">${ARTICLE}</script>`) },
    ],
    ['a site that is hidden as a whole', { providers: site({ indexable: false }) }],
  ])('is found for %s', async (_, options) => {
    const { findings } = await (await open(options)).arrive();
    expect(await findings('content-missing')).toHaveLength(1);
  });

  test('is found after a click on the inspector', async () => {
    const { findings, arrive } = await open();
    expect(await findings()).toEqual([]);
    await arrive();
    expect(await findings('content-missing')).toHaveLength(1);
  });

  test('outlasts a click in the page, and goes with the page', async () => {
    const { app, findings, rest } = await (await open()).arrive();
    document.querySelector('app-page').click();
    await rest();
    expect(await findings('content-missing')).toHaveLength(1);
    await app.go('/next');
    expect(await findings()).toEqual([]);
  });
});

describe('the green line', () => {
  test.each([
    ['the same text, rendered again', ''],
    ['a small widget', SHORT],
    ['hidden text', `<p hidden>${ARTICLE}</p><p style="visibility: hidden">${ARTICLE}</p>`],
    ['closed details', `<details><summary>More</summary>${ARTICLE}</details>`],
    ['dialogs', `<dialog open>${ARTICLE}</dialog><p role="dialog">${ARTICLE}</p>`],
    ['a cookie banner', `<div style="position: fixed">${ARTICLE}</div>`],
    ['a menu', `<nav>${ARTICLE}</nav>`],
  ])('says that the text was compared, with %s', async (_, late) => {
    const { text } = await (await open({ sent: prose('Glass', 8), late })).arrive();
    expect(await text()).toMatch(new RegExp(`^No findings.*${COMPARED}`));
  });

  test('is not put off by one changed word in a long paragraph', async () => {
    const edit = (html) => html.replace('Brass 7', 'Copper 77');
    expect(await (await open({ sent: ARTICLE, edit })).text()).toContain(COMPARED);
  });

  test.each(['click', 'input', 'keydown'])('leaves out what follows a %s', async (type) => {
    const { arrive, text } = await open({ sent: SHORT });
    const event = new KeyboardEvent(type, { key: 'Enter', bubbles: true });
    document.querySelector('app-page').dispatchEvent(event);
    await arrive();
    expect(await text()).toMatch(/^No findings.*Until you used the page/);
  });

  test('asks for a reload once `ng serve` has replaced a template', async () => {
    let report;
    globalThis.PerformanceObserver = class {
      constructor(callback) {
        report = (name) => callback({ getEntries: () => [{ name }] });
      }
      observe = jest.fn();
      disconnect = jest.fn();
    };
    const { arrive, rest, text } = await open({ sent: SHORT });
    delete globalThis.PerformanceObserver;
    report('http://localhost/@ng/component?c=page.ts%40Page&t=1');
    await rest();
    expect(await text()).toContain(COMPARED);
    report('http://localhost/@ng/component?c=page.ts%40Page&t=2');
    await arrive();
    expect(await text()).toMatch(/^No findings.*Not checked.*edited.*Reload/);
  });

  const unrendered = (html) => html.replace('ng-server-context="ssr"', '');
  test.each([
    ['a snapshot, or no server', { edit: unrendered }, 'no server rendered'],
    ['an app shell', { edit: (html) => html.replace('"ssr"', '"app-shell"') }, 'no server'],
    ['a noindex page', { seo: { robots: 'noindex' } }, 'noindex'],
    ['a page with a few words', { sent: '', late: 'Good morning' }, 'too little text'],
  ])('says that the text of %s was not compared', async (_, options, reason) => {
    const { text } = await (await open(options)).arrive();
    expect(await text()).toMatch(new RegExp(`^No findings.*Not checked.*${reason}`));
    expect(await text()).not.toContain(COMPARED);
  });

  test.each([[['/next']], [['/?page=2']], [['/next', '/']]])(
    'asks for a reload after going to %j',
    async (urls) => {
      const { app, arrive, text } = await open({ sent: SHORT });
      for (const url of urls) await app.go(url);
      await arrive();
      expect(await text()).toMatch(/^No findings.*Not checked.*Reload/);
    },
  );
});
