import {
  listTags,
  metaTag,
  rankOf,
  readLayer,
  refuseTo,
  summarize,
  Tier,
} from 'ngx-seo-head/internal';
import { HeadState } from './head-state';

const config = { about: { title: 'About' } };

/** Gives the head after each event, and the errors. `site` is what the options hold once they can be read. */
function play(events, { site = undefined } = {}) {
  const errors = [];
  let known = {};
  const report = (error) => errors.push(error.message);
  const configured = (get, origin) => () => readLayer(get, origin, known, refuseTo(report));
  const reader = {
    site: () => known,
    plugins: () => [],
    defaults: configured(() => ({ title: 'Shop' }), {
      name: 'defaults',
      rank: rankOf(Tier.Defaults),
    }),
    given: (fields, origin) => configured(() => fields, origin),
    configured,
    pathConfig: ([name], rank) => config[name] && configured(() => config[name], { name, rank }),
    report,
  };
  const state = new HeadState(reader, new Map(), !!site);
  let shown;
  const heads = events.map((event) => {
    if (event.type === 'ready') known = site;
    state.apply(event.holds ? { ...event, shown: shown.head } : event);
    shown = state.resolve();
    state.apply({ type: 'written', resolved: shown });
    return summarize(listTags(shown.arranged, {}));
  });
  return { heads, errors };
}

const page = (name, ...routes) => ({
  path: `/${name}`,
  matrixPath: `/${name}`,
  shownPath: `/${name}`,
  href: `/${name}`,
  segments: [name],
  routes: routes.map((route) => ({ name, data: [], ...route })),
});
const start = { type: 'navigationStart' };
const cancel = { type: 'navigationCancel' };
const end = (name, ...routes) => ({ type: 'navigationEnd', page: page(name, ...routes) });
const call = (title, owner?) => ({ type: 'patch', fields: { title }, owner });
const edit = (content) => ({
  type: 'edit',
  edit: { key: 'title', tags: [{ type: 'title', attrs: {}, content }] },
});
const [view, dialog] = [{}, {}];
/** An owner in the first route of one page, or outside every route. */
const create = (owner, onPage?) => ({
  type: 'ownerCreated',
  owner,
  kind: 'binding',
  name: 'owner',
  place: ({ path }) => (onPage ? (path === `/${onPage}` ? 0 : -1) : undefined),
});

describe.each([
  [
    'a call with no owner lasts until the path changes',
    [
      [end('a'), 'Shop'],
      [call('Call'), 'Call'],
      [end('a'), 'Call'],
      [end('b'), 'Shop'],
    ],
  ],
  [
    'a call during a navigation waits for the page that it leads to',
    [
      [end('a', { title: 'A' }), 'A'],
      [start, 'A'],
      [call('Resolved'), 'A'],
      [end('b'), 'Resolved'],
    ],
  ],
  [
    'a cancelled navigation drops its calls and edits',
    [
      [end('a'), 'Shop'],
      [start, 'Shop'],
      [call('Guard'), 'Shop'],
      [edit('Resolver'), 'Shop'],
      [cancel, 'Shop'],
      [end('b'), 'Shop'],
    ],
  ],
  [
    'what a page does as it is destroyed ends with it',
    [
      [end('a'), 'Shop'],
      [start, 'Shop'],
      [call('Resolved'), 'Shop'],
      [{ type: 'activationStart' }, 'Shop'],
      [call('Goodbye'), 'Shop'],
      [{ type: 'deactivated' }, 'Goodbye'],
      [end('b'), 'Resolved'],
    ],
  ],
  [
    'an owner counts while its page is shown, and until the next page has taken its place',
    [
      [create(view, 'a'), 'Shop'],
      [call('View', view), 'Shop'],
      [end('a', { title: 'A' }), 'View'],
      [end('b'), 'Shop'],
      [end('a', {}), 'View'],
      [start, 'View'],
      [{ type: 'ownerDestroyed', owner: view }, 'View'],
      [call('Late', view), 'View'],
      [cancel, 'Shop'],
    ],
  ],
  [
    'an important owner beats a call, and an owner outside the routes does not',
    [
      [end('a'), 'Shop'],
      [create(dialog), 'Shop'],
      [call('Dialog', dialog), 'Dialog'],
      [call('Call'), 'Call'],
      [{ type: 'important', owner: dialog, isImportant: true }, 'Dialog'],
    ],
  ],
  [
    'route data counts once it is turned on, above the path config',
    [
      [end('about', { data: [{ title: 'Data' }] }), 'About'],
      [{ type: 'useRouteData' }, 'Data'],
      [{ type: 'updateForPath', segments: ['unknown'] }, 'Data'],
      [{ type: 'updateForPath', segments: ['about'] }, 'About'],
    ],
  ],
  [
    'an edit before the first navigation is for the site, and a later one for its page',
    [
      [edit('Site'), 'Site'],
      [start, 'Site'],
      [end('a', { title: 'A' }), 'A'],
      [edit('Old page'), 'Old page'],
      [end('b'), 'Site'],
    ],
  ],
  [
    'the last page’s title stays until the next has rendered',
    [
      [end('a', { title: 'A' }), 'A'],
      [{ ...end('b'), holds: true }, 'A'],
      [{ type: 'rendered' }, 'Shop'],
    ],
  ],
  [
    'with the app’s own strategy, a route’s title waits until the app is stable',
    [
      [
        { type: 'navigationEnd', page: { ...page('a', { title: 'A' }), hasOwnStrategy: true } },
        'Shop',
      ],
      [{ type: 'stable' }, 'A'],
    ],
  ],
])('%s', (_, rows) => {
  it('gives the title of each row', () => {
    const { heads, errors } = play(rows.map(([event]) => event));
    expect([heads.map(({ title }) => title), errors]).toEqual([rows.map(([, title]) => title), []]);
  });
});

it('reads an early call again with the options, and gives it to a navigation that is under way', () => {
  const { heads } = play(
    [
      { type: 'patch', fields: { canonicalUrl: '/lamp' } },
      { type: 'ready', page: page('old'), isNavigating: true },
      end('new'),
    ],
    { site: { root: 'https://shop.example/' } },
  );
  expect(heads.map(({ canonical }) => canonical)).toEqual([
    '/lamp',
    'https://shop.example/old',
    'https://shop.example/lamp',
  ]);
});

it('keeps a server’s tag until a source of its rank sets it', () => {
  const origin = { name: 'the server', rank: rankOf(Tier.Call) };
  const written = new Map([
    ['meta:description', { tags: [metaTag('description', 'Server')], origin }],
  ]);
  const { heads } = play([
    { type: 'pageFound', page: page('a') },
    { type: 'serverHead', siteEdits: new Map(), tags: { written, order: [], ranks: new Set() } },
    create(dialog),
    { type: 'patch', fields: { description: 'Weaker' }, owner: dialog },
    { type: 'patch', fields: { description: 'Browser' } },
  ]);
  expect(heads.map(({ description }) => description)).toEqual([
    undefined,
    'Server',
    'Server',
    'Server',
    'Browser',
  ]);
});
