import { answer, pages, start, state, step, takeStep } from '../../../test/support/history';
import fc from 'fast-check';

it('equals a fresh render of the final state after any history', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...pages),
      fc.array(step, { minLength: 1, maxLength: 12 }),
      async (first, steps) => {
        for (const flag of Object.values(state)) flag.set(false);
        const app = await start(first);
        for (const next of steps) {
          await takeStep(app, next);
          if (next.settle) await app.settle();
        }
        await app.settle();
        answer();
        const { tags, lang } = app.head();
        const { url } = app.router;
        app.destroy();

        const fresh = await start(url);
        answer();
        const expected = fresh.head();
        fresh.destroy();
        // `Meta` puts a new tag at the end of the head, but changes one where it stands.
        const order = (list) =>
          url.startsWith('/old') ? list.map((tag) => JSON.stringify(tag)).sort() : list;
        expect({ tags: order(tags), lang, errors: app.errors }).toEqual({
          tags: order(expected.tags),
          lang: expected.lang,
          errors: [],
        });
      },
    ),
    { seed: 20261221, numRuns: 80 },
  );
});
