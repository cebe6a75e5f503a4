import { audit, found, rendered, shop, text } from '../../../test/support/angular-site';
import { folderOf, links, serverOf } from '../../../test/support/cli';

const LAMPS = ['oak', 'elm', 'ash', 'fir'];
const lamps = (bodyOf) =>
  Object.fromEntries(
    LAMPS.map((name) => [`/lamps/${name}`, `<h1>${name} lamp</h1>${bodyOf(name)}`]),
  );
const BACK = '<a href="/">Back to all of our lamps and shades</a>';

describe('content-missing', () => {
  it.each([
    ['nothing', ''],
    ['a heading', '<h1>The Heron floor lamp, in brass and linen</h1>'],
    ['a spinner', '<mat-spinner role="progressbar"><svg><circle r="4"/></svg></mat-spinner>'],
    ['an image of a spinner', '<img src="/assets/spinner.gif" alt="">'],
    ['a skeleton', '<div class="skeleton"><p></p><p></p></div>'],
    ['a placeholder', '<h1>Heron</h1><p>Fetching the details of this lamp for you…</p>'],
    ['a placeholder in Japanese', '<p>商品情報を読み込んでいます…</p>'],
    ['a photo and a placeholder', '<h1>Heron</h1><img src="/heron.jpg"><p>Loading</p>'],
    [
      'only buttons',
      '<button>Add to the shopping cart</button><button>Add to my wish list</button>',
    ],
    ['its text only in a script', `<script type="application/json">"${text('heron')}"</script>`],
  ])('finds a page with %s between the header and the footer', async (_, body) => {
    const { findings } = await audit(folderOf(shop({ '/heron': body })));
    expect(found(findings)).toEqual(['content-missing /heron']);
    expect(findings[0].message).toMatch(/@defer.*hydrate.*only the browser loads/);
  });

  it('does not take what all pages of a section share for their own', async () => {
    const site = shop(lamps(() => `<p>The reviews of this lamp will be here soon.</p>${BACK}`));
    expect(found((await audit(folderOf(site))).findings)).toEqual(
      LAMPS.map((name) => `content-missing /lamps/${name}`).sort(),
    );
  });

  it('knows a header and a footer that are plain divs', async () => {
    const frame = (body) => `<div>${text('top')}${links('/a', '/b', '/c')}</div><div>${body}</div>`;
    const bodies = { '/': text('home'), '/a': text('a'), '/b': text('b'), '/c': '<h1>C</h1>' };
    const site = Object.entries(bodies).map(([path, body]) => [
      path,
      rendered(path, body, { frame }),
    ]);
    const { findings } = await audit(folderOf(Object.fromEntries(site)));
    expect(found(findings)).toEqual(['content-missing /c']);
  });

  it.each([
    ['a gallery', '<h1>Photos</h1><img src="/1.jpg" loading="lazy"><img src="/2.jpg">'],
    [
      'a gallery whose frames are called placeholders',
      [1, 2, 3].map((n) => `<div class="placeholder"><img src="/${n}.jpg"></div>`).join(''),
    ],
    ['a gallery of buttons', '<button><span><img src="/1.jpg"></span></button>'],
    ['one video', '<iframe src="https://video.example/1"></iframe>'],
    ['a contact form', '<form><input name="mail"><textarea name="text"></textarea></form>'],
    [
      'a form whose classes style its placeholders',
      '<mat-form-field class="mat-form-field-hide-placeholder"><input name="mail"></mat-form-field><textarea class="placeholder:text-gray-400" name="text"></textarea>',
    ],
    ['one photo that loads lazily', '<img class="lazy-loading" src="/heron.jpg">'],
    ['a short page in Japanese', '<h1>お知らせ</h1><p>本日は休業します。</p>'],
    ['one sentence', '<h1>Hours</h1><p>We are open from nine to five.</p>'],
    ['an article with deferred comments', `${text('article')}<p>Loading comments…</p>`],
    ['a map of the site', `<nav>${text('map')}</nav>`],
    ['a table of numbers', '<p>2026 4 8 15 16 23 42</p><p>2025 1 2 3 5 8 13 21</p>'],
  ])('leaves %s alone', async (_, body) => {
    expect((await audit(folderOf(shop({ '/odd': body })))).findings).toEqual([]);
  });

  it('leaves a list alone whose items stand on the home page too, even on a site of two', async () => {
    const list = `<ul>${LAMPS.map((name) => `<li>The ${name} floor lamp</li>`).join('')}</ul>`;
    for (const more of [{}, { '/about': text('about') }]) {
      const site = shop({ '/': text('home') + list, '/lamps': list, ...more });
      expect((await audit(folderOf(site))).findings).toEqual([]);
    }
  });

  it('does not count the copies of a list among the pages that share it', async () => {
    const sorts = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => `/lamps?sort=${n}`);
    const list = rendered('/lamps', text('list') + links(...sorts));
    const url = await serverOf({
      ...shop({ '/lamps': '' }),
      ...Object.fromEntries(['/lamps', ...sorts].map((path) => [path, list])),
    });
    expect((await audit(url)).findings).toEqual([]);
  });

  it('skips a page with noindex, and says once that a snapshot has no content', async () => {
    const snapshot = (path) =>
      rendered(path, '', { mark: '<!--!snapshot-->', frame: () => '', context: '' });
    const hidden = rendered('/cart', '', { robots: '<meta name="robots" content="noindex">' });
    const { findings, notChecked } = await audit(
      folderOf({ '/': snapshot('/'), '/a': snapshot('/a'), '/cart': hidden }),
    );
    expect(findings).toEqual([]);
    expect(notChecked).toEqual([expect.stringMatching(/content and links of 2 pages from a snap/)]);
  });
});

describe('content-lost', () => {
  const before = () => folderOf(shop(lamps((name) => `<p>€120</p>${text(name).repeat(2)}${BACK}`)));
  const compare = (bodyOf) => audit(folderOf(shop(lamps(bodyOf))), '--baseline', before());

  it('fails a release in which each product is a placeholder, and tells each once', async () => {
    const { findings, passed } = await compare(() => `<p>€120</p><p>Loading…</p>${BACK}`);
    expect(found(findings)).toEqual(LAMPS.map((name) => `content-lost /lamps/${name}`).sort());
    expect([passed, findings[0].severity]).toEqual([false, 'error']);
  });

  it.each([
    ['the same text', (name) => text(name).repeat(2)],
    ['new words', (name) => text(`new ${name}`)],
    ['far fewer new words', (name) => `<p>A plain lamp of ${name} wood and linen.</p>`],
    ['a video in place of the text', (name) => `<video src="/${name}.mp4"></video>`],
  ])('passes a release with %s', async (_, bodyOf) => {
    expect(await compare(bodyOf)).toMatchObject({ findings: [], passed: true });
  });

  it('is only a warning if the page was empty before', async () => {
    const site = () => folderOf(shop({ '/heron': '<p>Loading…</p>' }));
    const { findings } = await audit(site(), '--baseline', site());
    expect(found(findings)).toEqual(['content-missing /heron']);
  });

  it('passes a page that --gone names', async () => {
    const gone = `${folderOf({ '/gone.txt': '/lamps/**' })}/gone.txt`;
    const now = folderOf(shop(lamps(() => '')));
    expect((await audit(now, '--baseline', before(), '--gone', gone)).passed).toBe(true);
  });
});
