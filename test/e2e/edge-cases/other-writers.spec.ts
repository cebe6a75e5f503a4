import { Page } from '@playwright/test';
import { readHead, readServerHead, summaryOf } from '../support/head';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { visit } from './fixture';

/** A key that stands twice reads as a list, so matching it to text also proves it stands once. */
async function tagsOf(page: Page): Promise<Record<string, string | string[]>> {
  return summaryOf(await readHead(page));
}

const LEGACY = {
  title: 'Legacy title',
  description: 'Legacy description',
  'og:description': 'Legacy card',
  rating: 'general',
};
const PAGE_A = { title: 'A', description: 'About A', 'og:description': 'About A' };

test("a page's own title beats the app's TitleStrategy, in one element", async ({ page }) => {
  expect(summaryOf(await readServerHead(page, '/c?title-strategy'))).toMatchObject({ title: 'C' });
  await openHydrated(page, '/c?title-strategy');
  expect(await tagsOf(page)).toMatchObject({ title: 'C' });

  await visit(page, '/a');
  expect(await tagsOf(page)).toMatchObject({ title: 'A' });
  await visit(page, '/a?page=2');
  expect(await tagsOf(page)).toMatchObject({ title: 'A' });
});

test("the app's TitleStrategy titles a page that nothing else does", async ({ page }) => {
  await openHydrated(page, '/a?title-strategy&no-defaults');
  await visit(page, '/');
  expect(await tagsOf(page)).toMatchObject({ title: 'Untitled (own strategy)' });
});

test('what a landing page sets with Title and Meta is left alone, and never doubled', async ({
  page,
}) => {
  expect(summaryOf(await readServerHead(page, '/legacy?no-defaults'))).toMatchObject(LEGACY);
  await openHydrated(page, '/legacy?no-defaults');
  expect(await tagsOf(page)).toMatchObject(LEGACY);

  await visit(page, '/a');
  expect(await tagsOf(page)).toMatchObject({ ...PAGE_A, rating: 'general' });
});

test('what a later page sets with Title and Meta is left alone, and never doubled', async ({
  page,
}) => {
  await openHydrated(page, '/a?no-defaults');
  await visit(page, '/legacy');
  expect(await tagsOf(page)).toMatchObject(LEGACY);

  await visit(page, '/a');
  expect(await tagsOf(page)).toMatchObject({ ...PAGE_A, rating: 'general' });
});
