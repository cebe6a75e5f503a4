import type { Page } from '@playwright/test';
import { readServerHead, summaryOf } from '../support/head';
import { allScripts, initialScripts, partsIn } from './chunks';
import { engineStarted, expect, headWhenStable, stopClock, test, whenStable } from './lazy-test';

/** The browser is not idle until the function that this gives is called. */
async function keepBrowserBusy(page: Page) {
  await page.addInitScript(() => {
    const waiting = new Map<number, () => void>();
    let lastId = 0;
    window.requestIdleCallback = (callback, options) => {
      const id = ++lastId;
      const run = (didTimeout = false) => {
        if (waiting.delete(id)) callback({ didTimeout, timeRemaining: () => 50 });
      };
      waiting.set(id, run);
      if (options?.timeout) setTimeout(run, options.timeout, true);
      return id;
    };
    window.cancelIdleCallback = (id) => waiting.delete(id);
    addEventListener('idle', () => waiting.forEach((run) => run()));
  });
  return () => page.evaluate(() => dispatchEvent(new Event('idle')));
}

/** A navigation to `/guarded` does not end until the function that this gives is called. */
async function holdGuard(page: Page) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('/api/guard', (route) => released.then(() => route.continue()));
  return release;
}

test('the scripts of the first page hold neither the engine nor a feature', () => {
  expect(partsIn(allScripts())).toEqual(
    expect.arrayContaining(['engine', 'breadcrumbs', 'locales', 'graph']),
  );
  expect(partsIn(initialScripts())).toEqual([]);
});

test.describe('a page that came with its head requests the engine', () => {
  test.beforeEach(({ page }) => stopClock(page));

  for (const router of [true, false]) {
    test(`once the app is stable, ${router ? 'with a' : 'with no'} router`, async ({
      page,
      chunks,
      open,
    }) => {
      await open('/', { router, busy: true });
      await page.clock.runFor(1000);
      await chunks.expectNotRequested();

      await page.evaluate(() => window.lazy.finishWork());
      await page.clock.runFor(500);
      await chunks.expectRequested();
    });
  }

  test('once the browser is idle', async ({ page, chunks, open }) => {
    const becomeIdle = await keepBrowserBusy(page);
    await open('/lamps/Dune');
    await page.clock.runFor(1000);
    await whenStable(page);
    await chunks.expectNotRequested();

    await becomeIdle();
    await page.clock.runFor(100);
    await chunks.expectRequested();
  });

  test('when the next navigation starts', async ({ page, chunks, open }) => {
    await holdGuard(page);
    await open('/lamps/Dune', { busy: true });
    await page.clock.runFor(1000);
    await chunks.expectNotRequested();

    await page.evaluate(() => void window.lazy.navigate('/guarded'));
    await chunks.expectRequested();
    await expect(page.getByRole('heading')).toHaveText('Dune');
  });

  test('after 3 s in an app that never becomes stable, where it then works', async ({
    page,
    chunks,
    open,
  }) => {
    await open('/lamps/Dune', { busy: true });
    await page.clock.runFor(2900);
    await chunks.expectNotRequested();

    await page.clock.runFor(200);
    await chunks.expectRequested();
    await page.clock.resume();
    await page.evaluate(() => window.lazy.seo.patch({ title: 'Sold out' }));
    await expect(page).toHaveTitle('Sold out | Shop');
  });

  test('after 3 s in a browser that is never idle', async ({ page, chunks, open }) => {
    await keepBrowserBusy(page);
    await open('/lamps/Dune');
    await page.clock.runFor(2900);
    await chunks.expectNotRequested();

    await page.clock.runFor(200);
    await chunks.expectRequested();
  });

  test('in a browser with no requestIdleCallback', async ({ page, chunks, open }) => {
    await page.addInitScript(() => {
      Reflect.deleteProperty(window, 'requestIdleCallback');
      Reflect.deleteProperty(window, 'cancelIdleCallback');
    });
    await open('/lamps/Dune');
    expect(await page.evaluate(() => 'requestIdleCallback' in window)).toBe(false);
    await page.clock.runFor(3100);
    await chunks.expectRequested();
    await page.clock.resume();
    await engineStarted(page);
  });
});

test.describe('a page that came without its head', () => {
  test('requests the engine when the first navigation has ended', async ({
    page,
    chunks,
    open,
  }) => {
    await stopClock(page);
    await keepBrowserBusy(page);
    const releaseGuard = await holdGuard(page);
    await open('/guarded', { render: 'browser', busy: true });
    await page.clock.runFor(1000);
    await chunks.expectNotRequested();

    releaseGuard();
    await chunks.expectRequested();
    await page.clock.resume();
    await expect(page).toHaveTitle('Guarded | Shop');
  });

  test('requests it after bootstrap, with no router', async ({ page, chunks, open }) => {
    await stopClock(page);
    await keepBrowserBusy(page);
    await open('/', { render: 'browser', router: false, busy: true });
    await page.clock.runFor(100);
    await chunks.expectRequested();
    await page.clock.resume();
    await expect(page).toHaveTitle('Only page | Shop');
  });

  for (const [url, router, title] of [
    ['/lamps/Dune', true, 'Dune | Shop'],
    ['/', false, 'Only page | Shop'],
  ] as const) {
    test(`has a server's head once it is stable, ${router ? 'with a' : 'with no'} router`, async ({
      page,
      choose,
      open,
    }) => {
      await choose({ router });
      const served = await readServerHead(page, url);
      expect(summaryOf(served)).toMatchObject({ title });

      await open(url, { router, render: 'browser' });
      expect(await headWhenStable(page)).toEqual(served);
    });
  }
});
