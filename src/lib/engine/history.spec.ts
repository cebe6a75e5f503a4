import { halfOf } from '../../../test/support/app';
import { answer, pages, reuse, start, state, step, takeStep } from '../../../test/support/history';
import { everyField, reusedPages } from '../../../test/support/reused-pages';
import fc from 'fast-check';
import { FIELDS } from 'ngx-seo-head/internal';

async function expectFreshHead(first, steps) {
  for (const flag of Object.values(state)) flag.set(false);
  const app = await start(first);
  for (const next of steps) {
    await takeStep(app, next);
    if (next.settle) await app.settle();
  }
  await app.settle();
  answer();
  await app.settle();
  const { tags, lang } = app.head();
  const { dir } = app.document.documentElement;
  const { url } = app.router;
  app.destroy();

  const fresh = await start(url);
  answer();
  await fresh.settle();
  const expected = { ...fresh.head(), dir: fresh.document.documentElement.dir };
  fresh.destroy();
  // `Meta` puts a new tag at the end of the head, but changes one where it stands.
  const order = (list) =>
    url.startsWith('/old') ? list.map((tag) => JSON.stringify(tag)).sort() : list;
  expect({ tags: order(tags), lang, dir, errors: app.errors }).toEqual({
    tags: order(expected.tags),
    lang: expected.lang,
    dir: expected.dir,
    errors: [],
  });
  return tags;
}

it('equals a fresh render of the final state after any history', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...pages),
      fc.array(step, { minLength: 1, maxLength: 12 }),
      async (first, steps) => void (await expectFreshHead(first, steps)),
    ),
    halfOf({ seed: 20261221, numRuns: 80 }),
  );
});

describe('on a reused page', () => {
  it('sets every field', () => {
    expect(Object.keys(everyField('oak')).sort()).toEqual(Object.keys(FIELDS).sort());
  });

  it.each(reusedPages)('%s leaves nothing of itself on the next path', async (first, ...others) => {
    for (const go of others) {
      const steps = [{ action: { go }, reply: true, settle: true }];
      const text = JSON.stringify(await expectFreshHead(first, steps));
      expect([text.includes('oak'), text.includes('ash')]).toEqual([false, go.endsWith('ash')]);
    }
  });

  it.each(reusedPages)(
    '%s leaves nothing behind after a matrix parameter',
    async (first, second) => {
      const steps = [`${first};color=red`, second].map((go) => ({
        action: { go },
        reply: true,
        settle: true,
      }));
      expect(JSON.stringify(await expectFreshHead(first, steps))).not.toContain('oak');
    },
  );

  it('equals a fresh render after any history', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.array(step, { maxLength: 2 }), reuse), { minLength: 1, maxLength: 3 }),
        async (runs) => void (await expectFreshHead('/', runs.flat(2))),
      ),
      halfOf({ seed: 20261224, numRuns: 80 }),
    );
  });
});
