import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { audit, sitemap } from '../../../test/support/angular-site';
import { cli, folderOf, links, page, serverOf, SITE } from '../../../test/support/cli';
import { answer, fileWith, NOINDEX, pathsWith } from '../../../test/support/releases';

const SEED = 20_261_225;
const canonical = (path) => `<link rel="canonical" href="${SITE}${path}">`;

/** What a release can do to a page: the outcome that it should get, and the answers that do it. */
const FATES = {
  kept: ['same', (path) => ({ [path]: page(path) })],
  brokenLink: ['same', (path) => ({ [path]: page(path, { body: links('/nowhere', `${path}x`) }) })],
  retitled: ['changed', (path) => ({ [path]: page(path, { title: '<title>New</title>' }) })],
  noImage: ['changed', (path) => ({ [path]: page(path, { image: '' }) })],
  renamed: [
    'moved',
    (path) => ({
      [path]: answer(301, { location: `${path}-2` }),
      [`${path}-2`]: page(`${path}-2`),
    }),
  ],
  merged: ['moved', (path) => ({ [path]: answer(302, { location: '/all' }) })],
  sentHome: ['moved', (path) => ({ [path]: answer(301, { location: '/' }) })],
  sentAway: ['moved', (path) => ({ [path]: answer(301, { location: 'https://blog.example/' }) })],
  noindex: ['hidden', (path) => ({ [path]: page(path, NOINDEX) })],
  copy: ['hidden', (path) => ({ [path]: page(path, { canonical: canonical('/all') }) })],
  missing: ['lost', () => ({})],
  emptyApp: ['lost', (path) => ({ [path]: '<app-root></app-root>' })],
  retired: ['removed', (path) => ({ [path]: answer(410) })],
};

const plans = fc.array(
  fc.record({
    fate: fc.constantFrom(...Object.keys(FATES)),
    isGone: fc.constantFrom(false, false, true),
    isRefused: fc.constantFrom(false, false, false, false, true),
  }),
  { maxLength: 40, size: 'max' },
);

function expectedOutcome({ fate, isGone, isRefused }) {
  const [outcome] = FATES[fate];
  const isStillThere = !isRefused && (/same|changed/.test(outcome) || fate === 'sentAway');
  if (isGone && !isStillThere) return 'removed';
  return isRefused ? 'unseen' : outcome;
}

/** The numbers of the report's elements that have this attribute. */
function numbersIn(html, name) {
  const elements = html.matchAll(
    new RegExp(`<[^<>]* data-${name}="([\\w-]+)"[^<>]*data-pages="(\\d+)"`, 'g'),
  );
  return Object.fromEntries(
    [...elements].flatMap(([, key, pages]) => (+pages ? [[key, +pages]] : [])),
  );
}

it(`gives each old page one outcome, and all outputs the same numbers (seed ${SEED})`, async () => {
  const check = async (plan) => {
    const paths = plan.map((_, index) => `/lamps/p${index}`);
    const shared = { '/': page('/', { body: links('/all') }), '/all': page('/all') };
    const before = { ...shared, '/sitemap.xml': sitemap('/', ...paths) };
    const now = { ...shared };
    const expected = { [`${SITE}/`]: 'same', [`${SITE}/all`]: 'same' };
    for (const [index, path] of paths.entries()) {
      before[path] = plan[index].isRefused ? answer(403) : page(path);
      Object.assign(now, FATES[plan[index].fate][1](path));
      expected[SITE + path] = expectedOutcome(plan[index]);
    }
    const gone = fileWith(['/none', ...paths.filter((_, index) => plan[index].isGone)].join('\n'));
    const args = [await serverOf(now), '--baseline', await serverOf(before), '--gone', gone];
    const file = join(folderOf({}), 'report.html');
    const json = await audit(...args);
    const { stdout } = await cli('audit', ...args, '--html', file);
    const html = readFileSync(file, 'utf8');

    const lists = Object.entries(json.baseline.outcomes);
    const pairs = lists.flatMap(([outcome, urls]) => urls.map((url) => [url, outcome]));
    expect(pairs.sort()).toEqual(Object.entries(expected).sort());
    const { lost, hidden } = json.baseline.outcomes;
    for (const [rule, urls] of [
      ['page-lost', lost],
      ['page-hidden', hidden],
    ])
      expect(
        pathsWith(rule, json)
          .map((path) => SITE + path)
          .sort(),
      ).toEqual(urls);

    const byOutcome = Object.fromEntries(
      lists.flatMap(([key, { length }]) => (length ? [[key, length]] : [])),
    );
    const [, told] = /^Baseline: .* compared: (.*)\.$/m.exec(stdout);
    expect(told.split(', ').map((part) => parseInt(part))).toEqual(Object.values(byOutcome));
    expect(numbersIn(html, 'outcome')).toEqual(byOutcome);

    const byRule = Object.fromEntries(
      json.findings.map(({ rule }) => [rule, pathsWith(rule, json).length]),
    );
    const printed = [...stdout.matchAll(/^([\w-]+) \(\w+, (\d+) /gm)].map(([, rule, pages]) => [
      rule,
      +pages,
    ]);
    expect(printed).toEqual(Object.entries(byRule));
    expect(Object.entries(numbersIn(html, 'rule'))).toEqual(printed);
  };
  await fc.assert(fc.asyncProperty(plans, check), { seed: SEED, numRuns: 20, endOnFailure: true });
});
