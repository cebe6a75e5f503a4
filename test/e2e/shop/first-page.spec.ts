import { expect, test } from '@playwright/test';
import { buildOf } from '../support/build';

const { allScripts, initialScripts, partsIn } = buildOf('demo');

// The demo also imports `a11y`, `devtools` and `schema`, any of which could pull the engine in.
test('the scripts of the first page hold neither the engine nor a feature', () => {
  expect(partsIn(allScripts())).toEqual(
    expect.arrayContaining(['engine', 'breadcrumbs', 'locales', 'graph', 'socialImages']),
  );
  expect(partsIn(initialScripts())).toEqual([]);
});
