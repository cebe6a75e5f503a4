import { readdirSync, readFileSync } from 'node:fs';
import { TRACES } from '../support/build';
import { jsonLdOf, readServerHead, valuesOf } from '../support/head';
import type { FeatureName } from './app/setup';
import { partsIn } from './chunks';
import { expect, headWhenStable, stopClock, test, visit } from './lazy-test';

test('the package holds each text that a part is known by', () => {
  const code = readdirSync('dist/fesm2022')
    .filter((file) => file.endsWith('.mjs'))
    .map((file) => readFileSync(`dist/fesm2022/${file}`, 'utf8').replaceAll("'", '"'))
    .join('\n');
  expect(Object.values(TRACES).filter((trace) => !code.includes(trace))).toEqual([]);
});

const CHOICES: FeatureName[][] = [[], ['locales'], ['breadcrumbs', 'graph']];

for (const features of CHOICES) {
  test(`an app with ${features.join(' and ') || 'no feature'} fetches no other, and is right`, async ({
    page,
    chunks,
    open,
  }) => {
    await open('/about', { features });
    await visit(page, '/lamps/Dune', 'Dune');
    const head = await headWhenStable(page);

    expect(partsIn(await chunks.requests())).toEqual(['engine', ...features]);
    expect(head).toEqual(await readServerHead(page, '/lamps/Dune'));
    const json = JSON.stringify(jsonLdOf(head));
    expect({
      locales: valuesOf(head, 'alternate').length > 0,
      breadcrumbs: json.includes('BreadcrumbList'),
      graph: json.includes('@graph'),
    }).toEqual({
      locales: features.includes('locales'),
      breadcrumbs: features.includes('breadcrumbs'),
      graph: features.includes('graph'),
    });
  });
}

test('features are requested with the engine: no sooner, and before it has arrived', async ({
  page,
  chunks,
  open,
}) => {
  await stopClock(page);
  chunks.hold('engine');
  await open('/about', { features: ['breadcrumbs', 'locales'], busy: true });
  await page.clock.runFor(1000);
  await chunks.expectNotRequested();

  await page.evaluate(() => void window.lazy.navigate('/lamps'));
  await expect
    .poll(async () => partsIn(await chunks.requests()))
    .toEqual(['engine', 'breadcrumbs', 'locales']);
});
