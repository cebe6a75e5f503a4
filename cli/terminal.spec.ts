import { cli, folderOf, links, page } from '../test/support/cli';

const CONTROLS = '\u001b\u007f\u009b\u061c\u200f\u2028\u202e\u2066';
const ESCAPED = '\\u001b\\u007f\\u009b\\u061c\\u200f\\u2028\\u202e\\u2066';
const RAW = new RegExp(`[${CONTROLS}]`);
const title = `<title>a\\${CONTROLS}שלום</title>`;
const site = {
  '/': page('/', { title, body: links('/a', '/b') }),
  '/a': page('/a', { title }),
  '/b': page('/b', { canonical: `<link rel="canonical" href="https://a${CONTROLS}b">` }),
};

describe.each(['audit', 'sitemap'])('%s', (command) => {
  it('escapes the control characters of a page', async () => {
    const { stdout, stderr } = await cli(command, folderOf(site));
    expect(stdout).toContain(ESCAPED);
    expect(stdout + stderr).not.toMatch(RAW);
  });

  it('escapes them in JSON, whose values stay the same', async () => {
    const { stdout } = await cli(command, folderOf(site), '--json');
    expect(stdout).not.toMatch(RAW);
    const { findings, leftOut } = JSON.parse(stdout);
    expect((findings ?? leftOut).map(({ message, detail }) => message ?? detail).join()).toContain(
      findings ? `a\\${CONTROLS}שלום` : CONTROLS,
    );
  });
});

it.each(['audit', 'sitemap', 'images'])('escapes them in an error of %s', async (command) => {
  const { stderr } = await cli(command, `no${CONTROLS}folder`);
  expect(stderr).toContain(ESCAPED);
  expect(stderr).not.toMatch(RAW);
});
