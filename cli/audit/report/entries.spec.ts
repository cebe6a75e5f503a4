import { reportDataOf } from './entries';

function entriesOf(pages, oldPages) {
  const old = oldPages.map((page) => ({ story: '', changes: [], ...page }));
  const result = { rules: [], baseline: { pages: old, newPages: [] } };
  const { entries } = reportDataOf({ result, pages: pages.map((url) => ({ url })) });
  return entries.map(({ url, outcome, now }) => [url, outcome, now ? 'read' : 'not read']);
}

describe('the entries of a report', () => {
  it('have one for a page whose URL is only spelt another way', () => {
    expect(entriesOf(['/a/'], [{ url: '/a', outcome: 'same', successor: '/a/' }])).toEqual([
      ['/a/', 'same', 'read'],
    ]);
  });

  it('have one for each old page, also if two are now one, or one was not seen', () => {
    const old = [
      { url: '/a', outcome: 'changed', successor: '/a/' },
      { url: '/a/', outcome: 'same', successor: '/a/' },
      { url: '/b', outcome: 'unseen' },
    ];
    expect(entriesOf(['/a/'], old)).toEqual([
      ['/b', 'unseen', 'not read'],
      ['/a', 'changed', 'not read'],
      ['/a/', 'same', 'read'],
    ]);
  });
});
