import {
  cardPage,
  imageHandlerOf,
  LOGO,
  photoTemplate,
  SITE,
  VERSION,
} from '../../test/support/cards';
import { cli, folderOf } from '../../test/support/cli';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const canonical = (path) => ({ head: `<link rel="canonical" href="${SITE}${path}">` });
const pages = {
  '/': cardPage('/social/index.png', 'Home', canonical('/')),
  '/lamps/żółw': cardPage('/social/lamps/%C5%BC%C3%B3%C5%82w.png', 'Turtle'),
  '/de/about': cardPage('/de/social/about.png', 'Über uns'),
};
const read = (folder, name) => readFileSync(join(folder, name));

describe('ngx-seo-head images', () => {
  it('writes the files that the handler would serve', async () => {
    const folder = folderOf(pages);
    expect(await cli('images', folder, '--color', 'teal', '--logo', LOGO)).toEqual({
      code: 0,
      stdout: `Drew 3 cards in ${folder}.\n`,
      stderr: '',
    });
    const served = Object.fromEntries(
      Object.entries(pages).map(([path, page]) => [encodeURI(path), page]),
    );
    const { png } = imageHandlerOf(served, { color: 'teal', logo: LOGO });
    for (const name of ['/social/index.png', '/social/lamps/żółw.png', '/de/social/about.png'])
      expect(read(folder, name).equals(await png(name))).toBe(true);
  });

  it('draws a staging build, whose pages have no canonical', async () => {
    const folder = folderOf({ '/': cardPage('/social/index.png', 'Home') });
    expect((await cli('images', folder)).code).toBe(0);
    expect(existsSync(join(folder, 'social/index.png'))).toBe(true);
  });

  it("writes nothing but a page's own card", async () => {
    const folder = folderOf({
      '/': pages['/'],
      '/photo': cardPage('/social/photo.png', 'Photo').replace(/\?v=\w+/, ''),
      '/social/photo.png': 'mine',
      '/borrows': cardPage('/social/other.png', 'Borrows'),
      '/climbs': cardPage('/social/..%2F..%2Fclimbs.png', 'Climbs'),
    });
    expect((await cli('images', folder)).stdout).toContain('Drew 1 card in');
    expect(`${read(folder, 'social/photo.png')}`).toBe('mine');
  });

  it('takes a template from --config, and goes on past a page on which it throws', async () => {
    const folder = folderOf({
      ...pages,
      '/cards.mjs': `export default { template: ({ title, path }) => {
        if (path === '/about') throw new Error('no price');
        return { type: 'text', text: title + ' ★' };
      } };`,
    });
    const { code, stdout, stderr } = await cli(
      'images',
      folder,
      '--config',
      join(folder, 'cards.mjs'),
    );
    expect([code, stdout]).toEqual([1, `Drew 2 cards in ${folder}.\n`]);
    expect(stderr).toContain('Warning: no font has ★ (U+2605)');
    expect(stderr).toContain(`${SITE}/de/about: \`template\` failed: no price`);
  });

  it('draws JPEG cards, again on a second run, and never over a file of the app', async () => {
    const site = {
      '/': cardPage('/social/index.jpg', 'Home', canonical('/')),
      '/shop': cardPage('/social/shop.jpg', 'Shop'),
    };
    const folder = folderOf({ ...site, '/social/shop.jpg': 'mine' });
    for (const color of ['teal', 'gold']) {
      const { code, stderr } = await cli('images', folder, '--color', color);
      expect([code, stderr]).toEqual([1, expect.stringContaining("shop.jpg is the app's own")]);
      const served = await imageHandlerOf(site, { color }).png(`/social/index.jpg?v=${VERSION}`);
      expect(read(folder, 'social/index.jpg').equals(served)).toBe(true);
    }
    expect(`${read(folder, 'social/shop.jpg')}`).toBe('mine');
  });

  it('warns once of an unknown option in --config, and once of large cards', async () => {
    const config = `export default { colour: 'teal', template: ${photoTemplate} };`;
    const folder = folderOf({ ...pages, '/cards.mjs': config });
    const { code, stderr } = await cli('images', folder, '--config', join(folder, 'cards.mjs'));
    expect([code, ...stderr.trim().split('\n')]).toEqual([
      0,
      expect.stringContaining('has no option `colour`'),
      expect.stringContaining("withSocialImages({ format: 'jpeg' })"),
    ]);
  });

  it("goes on past a card that can't be written", async () => {
    const folder = folderOf({ ...pages, '/social/index.png/a.txt': '' });
    const { code, stdout, stderr } = await cli('images', folder);
    expect([code, stdout]).toEqual([1, `Drew 2 cards in ${folder}.\n`]);
    expect(stderr).toContain('index.png');
  });

  it('fails where no page names a card', async () => {
    const { code, stderr } = await cli(
      'images',
      folderOf({ '/': '<title>Home</title><h1>Home</h1>' }),
    );
    expect([code, stderr]).toEqual([1, expect.stringContaining('Add withSocialImages()')]);
  });

  it.each([
    ['--font', __filename, `the font ${__filename} can't be used`],
    ['--color', 'bleu', "the colour bleu can't be used"],
    ['--config', 'missing.mjs', '--config missing.mjs: Cannot find module'],
  ])('refuses a bad %s, and writes nothing', async (flag, value, message) => {
    const folder = folderOf(pages);
    const { code, stderr } = await cli('images', folder, flag, value);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(existsSync(join(folder, 'social'))).toBe(false);
  });
});

describe('the audit of a build with cards', () => {
  const broken = async (folder) =>
    JSON.parse((await cli('audit', folder, '--json')).stdout).findings.filter(({ message }) =>
      message.includes('/social/index.png'),
    );

  it('misses a card until it is drawn, unless the build has a server', async () => {
    const folder = folderOf({ '/': pages['/'] });
    expect(await broken(folder)).toHaveLength(1);
    await cli('images', folder);
    expect(await broken(folder)).toEqual([]);
    const build = folderOf({ '/browser': pages['/'], '/server/angular-app-manifest.mjs': '' });
    expect(await broken(build)).toEqual([]);
  });
});
