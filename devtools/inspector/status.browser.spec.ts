import { Blank } from '../../test/support/app';
import { inspect } from '../../test/support/inspector';

function open(sent, status, url = '/') {
  performance.getEntriesByType = () => [{ responseStatus: sent }];
  const routes = [
    { path: 'next', component: Blank, title: 'Next', data: { seo: { description: 'Next' } } },
    { path: '**', component: Blank, data: { seo: { status } } },
  ];
  return inspect({ routes, url });
}

afterEach(() => delete performance.getEntriesByType);

test.each([
  [503, 503, /set by route .* The server sent this page with status 503\. .*again later/],
  [404, 404, /The server sent this page with status 404\. .*don't index/],
  [500, undefined, /^status-error \| The server sent this page with status 500\. .*RESPONSE_INIT/],
  [200, 404, /has status 404, but the server sent it with 200/],
  [503, 404, /has status 404, but the server sent it with 503/],
  [undefined, 400, /This page has status 400\./],
])('a response of %s and a source with %s are one finding', async (sent, status, message) => {
  const { app, label, findings, text } = await open(sent, status);
  expect(label()).toBe('SEO inspector, 1 finding');
  expect(await findings()).toEqual([expect.stringMatching(message)]);
  expect(await text()).not.toContain('No findings');
  await app.go('/next');
  expect(await findings()).toEqual([]);
});

test.each([200, 304, 0, undefined])('a response of %s is none', async (sent) => {
  expect(await (await open(sent, 301)).findings()).toEqual([]);
});

test("the response's status counts as checked only where the browser tells it", async () => {
  const { app, text } = await open(200, undefined);
  expect(await text()).toContain('status 200');
  await app.go('/next');
  expect(await text()).not.toContain('status 200');
});

test.each(['/lamps/', '/lamps?q=a+b&c', '/lamps#top', '/lämps'])(
  'the page is still the first when the router has tidied %s',
  async (url) => {
    expect(await (await open(503, undefined, url)).findings('status-error')).toHaveLength(1);
  },
);
