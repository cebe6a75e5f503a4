import { readDocument, toPage } from 'ngx-seo-head/internal/site';
import { ContentReader } from './content/site-content';
import { SiteAudit } from './site-audit';

it('keeps more findings of one page than a call takes arguments', async () => {
  const itemListElement = Array.from({ length: 70_000 }, () => ({ '@type': 'ListItem' }));
  const json = JSON.stringify({ '@type': 'ItemList', itemListElement });
  const url = 'https://shop.example/';
  const audit = new SiteAudit();
  audit.add(
    toPage(readDocument(`<script type="application/ld+json">${json}</script>`), url, String),
  );
  const site = {
    root: url,
    home: url,
    gaps: [],
    sitemaps: [],
    entrances: [],
    find: () => undefined,
    met: () => [],
    isExcluded: () => false,
  };
  const content = await new ContentReader().finish(site, 0);
  const { findings } = await audit.finish(content, { isStaging: false });
  expect(findings.filter(({ rule }) => rule === 'schema-required')).toHaveLength(140_000);
});
