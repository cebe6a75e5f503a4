import { expect, test } from '@playwright/test';
import type { Library } from '../hosts/choice';
import { ask } from './host';
import { comparable } from './journal';
import { VISITS } from './visits';

const SET_UPS: Library[] = ['first', 'last', 'unprovided'];

for (const { app, host, url, status = 200, headers = {}, noted, tags } of VISITS) {
  test(`only the head of the response changes in an app with ${app}`, async ({ request }) => {
    const bare = await ask(request, url, { host, library: 'absent' });
    expect(bare).toMatchObject({ status, headers });
    if (noted) expect(bare.journal).toContain(noted);
    expect(bare.html).not.toContain('og:description');

    for (const library of SET_UPS) {
      await test.step(`with the library's providers ${library}`, async () => {
        const hosted = await ask(request, url, { host, library });
        expect(hosted.status).toBe(bare.status);
        expect(hosted.headers).toEqual(bare.headers);
        expect(hosted.outsideHead).toBe(bare.outsideHead);
        expect(comparable(hosted.journal)).toEqual(comparable(bare.journal));
        expect(hosted.html.includes('og:description'), 'the library wrote to a page').toBe(
          !!tags && !headers['location'],
        );
      });
    }
  });
}

test('a status that a source gives is the one change outside the head', async ({ request }) => {
  const bare = await ask(request, '/missing', { host: 'responses', library: 'absent' });
  const hosted = await ask(request, '/missing', { host: 'responses' });

  expect([bare.status, hosted.status]).toEqual([200, 404]);
  expect(hosted.headers).toEqual(bare.headers);
  expect(hosted.outsideHead).toBe(bare.outsideHead);
});
