import { expect, test, type Page } from '@playwright/test';
import { choose, open, readTags, servedTags, settle, visit } from './host';
import { comparable } from './journal';
import { VISITS, type Visit } from './visits';

/** Lands on a page, goes to another and back, and gives all that a visitor or the app could see. */
async function browse(page: Page, { url, next = '/cart' }: Visit) {
  const logged: string[] = [];
  page.on('pageerror', ({ message }) => logged.push(message));
  page.on('console', (message) => {
    // The browser's own word on a status is compared with the response.
    if (!message.text().startsWith('Failed to load resource')) logged.push(message.text());
  });
  const stops: { address: string; text: string }[] = [];
  const heads: Awaited<ReturnType<typeof readTags>>[] = [];
  const look = async () => {
    const address = page.url().replace(new URL(page.url()).origin, '');
    stops.push({ address, text: await page.locator('body').innerText() });
    heads.push(await readTags(page));
  };

  await open(page, url);
  await look();
  if (next) {
    await visit(page, next);
    await look();
    await page.goBack();
    await settle(page);
    await look();
  }
  const journal = await page.evaluate(() => {
    // The library may make a router in an app that has none. The engine, too, asks for it last.
    window.host.router();
    return window.host.journal;
  });
  return { stops, heads, logged, journal };
}

for (const first of VISITS.filter(({ tags }) => tags)) {
  const { app, host, url, render = 'server' } = first;
  const { tags = {}, next = '/cart', nextAddress = next, notedLater } = first;

  test(`only the head changes as a visitor browses an app with ${app}`, async ({ context }) => {
    const [barePage, page] = [await context.newPage(), await context.newPage()];
    await choose(barePage, { host, render, library: 'absent' });
    const bare = await browse(barePage, first);
    if (next) expect(bare.stops[1].address).toBe(nextAddress);
    if (notedLater) expect(bare.journal).toContain(notedLater);

    await choose(page, { host, render });
    const hosted = await browse(page, first);
    expect(hosted.stops).toEqual(bare.stops);
    expect(hosted.logged).toEqual(bare.logged);
    expect(comparable(hosted.journal)).toEqual(comparable(bare.journal));

    const served = render === 'server' ? await servedTags(page, url) : hosted.heads[0];
    expect(served).toMatchObject(tags);
    expect(served['title'], 'the title that Angular chose').toBe(bare.heads[0]['title']);
    expect(JSON.stringify(served), 'a key').not.toContain('nav.');
    if (render === 'server') expect(hosted.heads[0], 'once hydrated').toEqual(served);
    if (next) expect(hosted.heads[2], 'on coming back').toEqual(served);
  });
}
