import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderOf, links, page, serverOf, SITE } from '../../../test/support/cli';

/** What a reader gets whose program runs no script. */
async function reportOn(target, ...args) {
  const file = join(folderOf({}), 'report.html');
  const { stdout } = await cli('audit', target, '--html', file, ...args);
  const html = readFileSync(file, 'utf8').replace(/<(script|style)[^]*?<\/\1>/g, '');
  const [, tone, verdict] = /<section class="verdict (\w+)"[^>]*>([^]*?)<\/section>/.exec(html);
  return { stdout, html, text: textOf(html), tone, verdict: textOf(verdict) };
}

const textOf = (html) =>
  html.replace(/<[^>]*>/g, '').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const lamps = (amount) => Array.from({ length: amount }, (_, n) => `/lamps/${n}`);
const siteOf = (paths, partsOf = () => ({})) => ({
  '/': page('/', { body: links(...paths) }),
  ...Object.fromEntries(paths.map((path) => [path, page(path, partsOf(path))])),
});
const NOINDEX = { robots: '<meta name="robots" content="noindex">' };

describe('the findings of a report', () => {
  it('have the order and the amounts of the terminal, and the verdict names the first', async () => {
    const now = folderOf(siteOf(lamps(5), () => ({ body: links('/sale'), description: '' })));
    const { stdout, html, text, verdict } = await reportOn(
      now,
      '--baseline',
      folderOf(siteOf(lamps(7))),
    );
    const shown = html.matchAll(
      /data-rule="(.+?)" data-severity="(.+?)" data-pages="(\d+)">(.+?)</g,
    );

    const rows = [...shown].map(([, rule, severity, pages, amount]) => {
      expect(amount).toBe(`${pages} pages`);
      return `${rule} (${severity}, ${amount})`;
    });
    expect(rows).toEqual(stdout.match(/^[a-z-]+ \(.*\)$/gm));
    expect(verdict).toContain('Mend first: A page is gone (2 pages)');
    expect(text).toContain('Errors on 7 pages');
    expect(html).toContain('data-outcome="lost" data-pages="2">2 pages<');
  });

  it('name each address, and only once for faults that are on the same pages', async () => {
    const site = siteOf(lamps(40), () => ({ body: links('/sale', '/jobs', '/press') }));
    const { html, text } = await reportOn(folderOf(site));

    for (const path of lamps(40)) expect(html.split(`>${SITE}${path}<`)).toHaveLength(2);
    for (const path of ['/sale', '/jobs', '/press']) expect(text).toContain(SITE + path);
    expect(text.split('Fix or remove it.')).toHaveLength(2);
  });

  it('say how many indexable pages are copies', async () => {
    const canonical = `<link rel="canonical" href="${SITE}/">`;
    const { text } = await reportOn(folderOf(siteOf(lamps(3), () => ({ canonical }))));
    expect(text).toContain('4 may be listed by search engines, but 3 of them are copies');
  });
});

describe('the verdict of a report', () => {
  it('is no green pass for a crawl that stopped early', async () => {
    const server = await serverOf(siteOf(lamps(276)));
    const { tone, verdict, text } = await reportOn(server, '--site-url', SITE, '--max-pages', '5');

    expect(tone).toBe('warning');
    expect(verdict).toContain('Only 5 of at least 277 pages were read');
    expect(verdict).not.toContain('passed');
    expect(text).not.toContain('--');
  });

  it('says that a baseline was not read whole, and how much of it was compared', async () => {
    const refuse = (response) => response.writeHead(403).end();
    const earlier = await serverOf({ ...siteOf(lamps(3)), '/lamps/1': refuse, '/lamps/2': refuse });
    const { verdict, text } = await reportOn(folderOf(siteOf(lamps(1))), '--baseline', earlier);

    expect(verdict).toContain('The site did not pass');
    expect(verdict).toContain('The comparison with the earlier release is not complete');
    expect(verdict).toContain('2 of the 4 pages');
    expect(text).not.toContain('--');
  });

  it('says that a staging site is hidden', async () => {
    const { verdict, text } = await reportOn(folderOf({ '/': page('/', NOINDEX) }), '--staging');
    expect(verdict).toContain('This is a test site, and it is hidden from search engines');
    expect(text).not.toContain('--');
  });

  it('calls a staging site with only a password neither hidden nor open', async () => {
    const server = await serverOf({ '/': page('/') });
    const { text } = await reportOn(server, '--staging', '--header', 'Authorization: Basic YTpi');

    expect(text).toContain('past its password');
    expect(text).not.toMatch(/is open to search engines|it is hidden/);
  });
});

describe('the words of a report', () => {
  it('have no flag, and still say what was left out', async () => {
    const site = { ...siteOf(lamps(2)), '/alone': page('/alone', { description: '' }) };
    const { text } = await reportOn(
      folderOf(site),
      ...['--baseline', folderOf(siteOf(lamps(3))), '--exclude', '/lamps/0'],
      ...['--ignore', 'description-missing'],
    );

    expect(text).not.toContain('--');
    expect(text).toContain('that the audit was told to leave out');
    expect(text).toContain('“No description”, which the audit was told to ignore');
  });

  it.each([
    'Mind the baseline. Then add --gone to it',
    'A 12" lamp. Use --exclude, as --ignore says',
  ])('keep the title %s, and a URL, as they are', async (title) => {
    const now = { '/': page('/', { title: `<title>${title}</title>`, body: links('/a/--gone') }) };
    const { text } = await reportOn(folderOf(now), '--baseline', folderOf({ '/': page('/') }));

    expect(text).toContain(`"${title}"`);
    expect(text).toContain(`The link ${SITE}/a/--gone `);
  });
});
