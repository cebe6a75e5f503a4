import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';

test('with animations on, a dropped canonical is gone at once and never stands twice', async ({
  page,
}) => {
  await openHydrated(page, '/animated?animations');

  const steps = await page.evaluate(async () => {
    const { app, router, seo } = window.fixture;
    const seen: Record<string, string[]> = {};
    const note = (step: string): void => {
      const links = document.querySelectorAll<HTMLLinkElement>('link[rel=canonical]');
      seen[step] = [...links].map(({ href }) => new URL(href).pathname);
    };

    note('landed');
    seo.patch({ canonicalUrl: false });
    note('dropped by a call');
    seo.reset();
    note('back in the same task');
    await router.navigateByUrl('/no-canonical');
    note('dropped by a route');
    await router.navigateByUrl('/a');
    note('back on the next page');
    await app.whenStable();
    await new Promise((resolve) => setTimeout(resolve, 400));
    note('after the animation');
    return seen;
  });

  expect(steps).toEqual({
    landed: ['/animated'],
    'dropped by a call': [],
    'back in the same task': ['/animated'],
    'dropped by a route': [],
    'back on the next page': ['/a'],
    'after the animation': ['/a'],
  });
});
