import { recordHeadWrites } from '../support/head-writes';
import { expect, stopClock, test, visit } from './lazy-test';

// The fixtures fail a test for any error, whether the page throws it or `ErrorHandler` is told.

for (const outcome of ['arrives', 'fails']) {
  test(`an app that is destroyed before the chunk ${outcome} has no error and writes nothing`, async ({
    page,
    chunks,
    open,
  }) => {
    await page.clock.install();
    const writes = await recordHeadWrites(page);
    chunks.hold();
    await open('/about', { features: ['locales'] });
    await visit(page, '/lamps/Dune', 'Dune');
    await chunks.expectRequested();
    const before = await writes();

    await page.evaluate(() => window.lazy.app.destroy());
    if (outcome === 'fails') chunks.remove();
    chunks.release();
    await chunks.finished();
    await page.clock.runFor(10_000);
    expect(await writes()).toEqual(before);
  });
}

test('an app that is destroyed before it requests the engine never does', async ({
  page,
  chunks,
  open,
}) => {
  await stopClock(page);
  await open('/about', { busy: true });
  await page.clock.runFor(1000);

  await page.evaluate(() => window.lazy.app.destroy());
  await page.clock.runFor(10_000);
  await chunks.expectNotRequested();
});
