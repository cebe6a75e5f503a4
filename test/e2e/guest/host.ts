import type { APIRequestContext, Page } from '@playwright/test';
import type { Choice } from '../hosts/choice';
import { readHead, readServerHead, summaryOf } from '../support/head';

export const SITE = 'https://host.example';

/** Picks the app that this page, and each other of its context, loads from now on. */
export async function choose(page: Page, choice: Partial<Choice>) {
  await page.context().clearCookies();
  await page.context().addCookies(
    Object.entries(choice).map(([name, value]) => ({
      name,
      value,
      domain: '127.0.0.1',
      path: '/',
    })),
  );
}

/** Loads a URL, and waits until the app has started and has nothing left to do. */
export async function open(page: Page, url: string) {
  await page.goto(url);
  await settle(page);
}

export async function settle(page: Page) {
  await page.waitForFunction(() => window.host);
  await page.evaluate(async () => {
    // The router takes a turn of the event loop to hear of a step back, and to tell of a scroll.
    const turn = () => new Promise((resolve) => setTimeout(resolve));
    await turn();
    await window.host.app.whenStable();
    await turn();
  });
}

export async function visit(page: Page, url: string) {
  await page.evaluate((url) => window.host.router().navigateByUrl(url), url);
  await settle(page);
}

export async function readTags(page: Page) {
  return summaryOf(await readHead(page));
}

export async function servedTags(page: Page, url: string) {
  return summaryOf(await readServerHead(page, url));
}

/** What the engine answers, and what the app did on the way. */
export async function ask(request: APIRequestContext, url: string, choice: Partial<Choice>) {
  const cookie = Object.entries(choice)
    .map((pair) => pair.join('='))
    .join('; ');
  const response = await request.get(url, { headers: { cookie }, maxRedirects: 0 });
  const { date, 'content-length': length, 'x-journal': journal, ...headers } = response.headers();
  const html = await response.text();
  return {
    status: response.status(),
    headers,
    html,
    outsideHead: html.replace(/<head>.*<\/head>/s, ''),
    journal: JSON.parse(decodeURI(journal)) as string[],
  };
}

/** Stands between the server and the browser, and changes the document at one URL. */
export async function proxy(
  page: Page,
  url: string,
  change: (html: string) => string,
  headers: Record<string, string> = {},
) {
  const response = await page.request.get(url);
  const body = change(await response.text());
  await page.route(url, (route) => route.fulfill({ contentType: 'text/html', headers, body }), {
    times: 1,
  });
}

/** Holds back the replies from a URL, until the function that it gives is called. */
export async function holdBack(page: Page, url: string) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.fallback()));
  return async () => {
    const reply = page.waitForResponse(url);
    release();
    await (await reply).finished();
    await settle(page);
  };
}
