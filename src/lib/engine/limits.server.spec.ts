import { startApp } from '../../../test/support/app';
import { provideSeo } from 'ngx-seo-head';

const start = (fields, defaults = {}) =>
  startApp({
    providers: [provideSeo({ defaults })],
    shell: '<ngx-seo title="Kept" [data]="fields" />',
    setUp: () => ({ fields }),
  });
const metas = (count, prefix = 'n') =>
  Array.from({ length: count }, (_, n) => ({ name: `${prefix}${n}`, content: 'x' }));
const handover = (app) => /<!--!seo.*?-->/.exec(app.html())[0];

it.each(['about', '@context'])(
  'refuses a %s that doubles on each level, and reads little of it',
  async (name) => {
    let reads = 0;
    let value = {
      get name() {
        return String(reads++);
      },
    };
    for (let level = 0; level < 40; level++) value = { a: value, b: value };
    const app = await start({ jsonLd: [{ [name]: value }, { '@type': 'Kept' }] });
    expect(app.errors).toEqual([expect.stringMatching(/jsonLd from <ngx-seo>: .*1 MB/)]);
    expect([app.head().jsonLd.length, reads < 1e6]).toEqual([1, true]);
  },
);

it('refuses a list of 50,000 metas whole, and keeps the other fields', async () => {
  const app = await start({ meta: metas(50_000), jsonLd: { '@type': 'Kept' } });
  expect(app.errors).toEqual([expect.stringMatching(/meta from <ngx-seo>: .*5,000/)]);
  expect([app.one('title'), app.one('n0'), app.head().jsonLd.length]).toEqual([
    'Kept',
    undefined,
    1,
  ]);
  expect(handover(app).length).toBeLessThan(200);
});

it('tells the browser nothing of the tags that a full page had no room for', async () => {
  const app = await start({ meta: metas(4000, 'late') }, { meta: metas(4000) });
  expect([app.errors.length, app.one('late3999')]).toEqual([1, undefined]);
  expect(handover(app)).not.toContain('late3999');
});
