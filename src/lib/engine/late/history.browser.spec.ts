import { asServer, view } from '../../../../test/support/app';
import {
  answer,
  pages,
  reuse,
  start,
  state,
  step,
  takeStep,
} from '../../../../test/support/history';
import { chunk } from '../../../../test/support/late-engine';
import { inject } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { Router, withEnabledBlockingInitialNavigation } from '@angular/router';
import fc from 'fast-check';
import { SeoMetaService } from 'ngx-seo-head';

jest.mock(
  '../../queue/engine-loader',
  () => jest.requireActual('../../../../test/support/late-engine').loader,
);

const pause = () => new Promise((resolve) => setTimeout(resolve));

/** An old page that never tidies up. What it leaves depends on what the library had written. */
function oldPage(when, write) {
  const Page = view('', () => {
    const [meta, title] = [inject(Meta), inject(Title)];
    const run = () => write(meta, title);
    return when === 'constructor' ? void run() : { run };
  });
  Page.prototype.ngOnInit = function () {
    this.run?.();
  };
  return Page;
}

const moreRoutes = [
  ...['constructor', 'ngOnInit'].flatMap((when) => [
    {
      path: `described-in-${when}`,
      component: oldPage(when, (meta, title) => {
        title.setTitle('Old page');
        meta.updateTag({ name: 'description', content: when });
      }),
    },
    {
      path: `tagged-in-${when}`,
      title: 'Tagged',
      component: oldPage(when, (meta) => {
        meta.addTag({ name: 'robots', content: 'noindex' });
        meta.addTag({ property: 'article:tag', content: 'one' });
        meta.addTag({ property: 'article:tag', content: 'two' });
        meta.updateTag({ name: 'theme-color', content: when });
      }),
    },
  ]),
  {
    path: 'failing',
    component: view(),
    resolve: {
      data: () => {
        inject(Title).setTitle('Failed');
        inject(SeoMetaService).patch({ description: 'Failed' });
        return Promise.reject(new Error('down'));
      },
    },
  },
];
const oldPages = moreRoutes.slice(0, -1).map(({ path }) => `/${path}`);

const lateStep = fc.oneof(
  step,
  fc.record({
    action: fc.record({ go: fc.constantFrom(...oldPages, '/failing') }),
    settle: fc.boolean(),
  }),
  fc.record({ call: fc.constantFrom('title', 'ogTitle', 'keywords'), settle: fc.boolean() }),
);

async function begin(first, { hasServerHead, isBlocking }) {
  for (const flag of Object.values(state)) flag.set(false);
  if (!hasServerHead) {
    const routerFeatures = isBlocking ? [withEnabledBlockingInitialNavigation()] : [];
    return start(first, { moreRoutes, routerFeatures });
  }
  const { isLazy } = chunk;
  chunk.isLazy = false;
  const server = await start(first, { moreRoutes, providers: [asServer] });
  const [html, url] = [server.html(), server.router.url];
  server.destroy();
  chunk.isLazy = isLazy;
  return start(url, { moreRoutes, html });
}

/**
 * Gives the head at the end of a history.
 * @param arrival Twice a step's index for before that step, and one more for the middle of it.
 */
async function run(first, options, steps, arrival?: number) {
  chunk.isLazy = arrival !== undefined;
  chunk.requests = [];
  const app = await begin(first, options);
  const arrive = async () => {
    // A page that came with its head asks for the engine when the browser is idle.
    while (!app.seo.tags().length && !chunk.requests.length) await pause();
    chunk.answer();
    // No timer, as a page would render meanwhile that the eager run has left unseen.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    expect(app.seo.tags()).not.toEqual([]);
  };
  for (const [index, next] of steps.entries()) {
    if (arrival === index * 2) await arrive();
    if (next.call) {
      const fields = { [next.call]: `Call ${index}` };
      app.seo.patch(fields);
      fields[next.call] = 'Changed after the call';
    } else {
      const ended = takeStep(app, next).catch(() => undefined);
      if (arrival === index * 2 + 1) chunk.answer();
      await ended;
    }
    if (next.settle) await app.settle();
  }
  await app.settle();
  answer();
  await arrive();
  await app.settle();
  const { tags, lang } = app.head();
  const isOld = [first, ...steps.map(({ action }) => action?.go ?? action?.abandonFor)].some(
    (url) => /old|-in-/.test(url),
  );
  const { url } = app.get(Router);
  app.destroy();
  // `Meta` puts a new tag at the end of the head, but changes one where it stands.
  const list = tags.map((tag) => JSON.stringify(tag));
  return { url, tags: isOld ? list.sort() : list, lang, errors: app.errors };
}

it('ends in the eager build’s head, at whichever step the engine arrives', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...pages, ...oldPages),
      fc.record({ hasServerHead: fc.boolean(), isBlocking: fc.boolean() }),
      fc.array(lateStep, { maxLength: 5 }),
      async (first, options, steps) => {
        const eager = await run(first, options, steps);
        for (let arrival = 0; arrival <= steps.length * 2; arrival++) {
          expect([arrival, await run(first, options, steps, arrival)]).toEqual([arrival, eager]);
        }
      },
    ),
    { seed: 20261223, numRuns: 24 },
  );
}, 600_000);

it('ends in the eager build’s head on a reused page, whichever way sets its fields', async () => {
  await fc.assert(
    fc.asyncProperty(
      reuse,
      fc.record({ hasServerHead: fc.boolean(), isBlocking: fc.boolean() }),
      async ([{ action }, ...steps], options) => {
        const eager = await run(action.go, options, steps);
        for (const arrival of [0, steps.length, steps.length * 2])
          expect([arrival, await run(action.go, options, steps, arrival)]).toEqual([
            arrival,
            eager,
          ]);
      },
    ),
    { seed: 20261224, numRuns: 15 },
  );
}, 600_000);
