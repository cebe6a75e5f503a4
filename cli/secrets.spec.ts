import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answering } from '../test/support/angular-site';
import { cli, folderOf, links, page, serverOf } from '../test/support/cli';
import { NOINDEX, siteWith } from '../test/support/releases';

const reportFile = () => join(folderOf({}), 'report.html');

/** All that a run prints and writes, as text and as JSON. */
async function outputOf(...args) {
  const file = reportFile();
  const runs = [await cli('audit', ...args, '--json'), await cli('audit', ...args, '--html', file)];
  return runs.map(({ stdout, stderr }) => stdout + stderr).join() + readFileSync(file, 'utf8');
}

describe('no output of an audit has', () => {
  it("a token in the target's or the baseline's query, and the site is not sent the baseline's", async () => {
    const asked = [];
    const bare = (path) => page(path, { canonical: '', image: '' });
    const site = await serverOf({ '*': answering((path) => asked.push(path) && bare(path)) });
    const baseline = await serverOf({ '*': answering(bare) });
    const output = await outputOf(`${site}/?token=tango`, '--baseline', `${baseline}/?p=Zx81-kq0w`);
    expect(output).toContain('image-missing');
    expect(output).not.toMatch(/tango|Zx81/);
    expect(asked.join()).not.toContain('Zx81');
  });

  it.each([
    ['Authorization: Bearer abc&def"ghi', 'abc&def"ghi'],
    ['Cookie: theme=dark; id=abcdefghi', 'abcdefghi'],
    ['X-Preview: abc def/ghi9', 'abc def/ghi9'],
  ])('the value of %s, which the server repeats', async (header, secret) => {
    const title = `<title>${secret.replace('&', '&amp;')} ${'long '.repeat(20)}</title>`;
    const body = links(`/gone?s=${encodeURIComponent(secret)}`);
    const output = await outputOf(
      await serverOf({ '/': page('/', { title, body }) }),
      '--header',
      header,
    );
    expect(output).toContain('link-broken');
    expect(output).not.toMatch(/abc.{0,8}def.{0,8}ghi/);
  });
});

it('leaves a plain word of a header, and a page number, as they are', async () => {
  const site = await serverOf({
    '*': page('/', { title: `<title>${'production page=2 '.repeat(6)}</title>` }),
  });
  const output = await outputOf(`${site}/?page=2`, '--header', 'X-Env: production');
  expect(output).toContain('production page=2');
});

it.each(['Cookie: banner=hidden; tab=warning', 'X-Key: missing'])(
  "keeps its verdict and its report whole with %s, which has the audit's own words",
  async (header) => {
    const site = await serverOf(siteWith([], { ...NOINDEX, title: '' }));
    const output = await outputOf(site, '--header', header, '--baseline', folderOf(siteWith([])));
    expect(output).toContain('1 of 1 page compared: 1 hidden');
    expect(output).toContain('No title');
  },
);

it('names a baseline that has an @ in its path', async () => {
  const baseline = `${await serverOf({ '/@shop/': page('/') })}/@shop/`;
  expect(await outputOf(folderOf(siteWith([])), '--baseline', baseline)).toContain(baseline);
});

describe('a run that stops with exit code 2', () => {
  it.each([[['--baseline', 'no-such-folder']], [['--no-such-flag']]])(
    'leaves no earlier verdict, with %s',
    async (args) => {
      const [site, file] = [folderOf(siteWith([])), reportFile()];
      expect([(await cli('audit', site, '--html', file)).code, existsSync(file)]).toEqual([
        0,
        true,
      ]);
      expect([(await cli('audit', site, '--html', file, ...args)).code, existsSync(file)]).toEqual([
        2,
        false,
      ]);
    },
  );

  it('leaves a file that is no report', async () => {
    const file = reportFile();
    writeFileSync(file, page('/'));
    await cli('audit', 'no-such-folder', '--html', file);
    expect(existsSync(file)).toBe(true);
  });
});
