import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { hostOf } from '../../../devtools/previews/address';
import type { AuditResult } from '../result';
import { readableUrl } from './addresses';
import { reportDataOf, type ReportInput } from './entries';
import { markup, Markup } from './markup';
import { overview } from './overview';
import { pageList } from './page-list';
import type { ReportData } from './report-data';
import { STYLES } from './styles';

/** Longer data is compressed. Up to here it stays text, which a person or a mail filter can read. */
const MOST_PLAIN_BYTES = 2_000_000;

/** The whole report, with the bundled `script` of its list of pages. */
export function reportHtml(input: ReportInput, script: string): string {
  const { result } = input;
  const baseline = result.baseline?.name;
  const data = reportDataOf(input);
  const site = siteNameOf(result);
  const title = site ? `SEO report for ${site}` : 'SEO report';
  const date = new Date().toLocaleString('en-GB', {
    dateStyle: 'long',
    timeStyle: 'short',
    timeZone: 'UTC',
  });
  const policy = `default-src 'none'; img-src http: https: data:; style-src ${hashOf(STYLES)}; script-src ${hashOf(script)}; base-uri 'none'; form-action 'none'`;

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="robots" content="noindex">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Markup(STYLES)}</style>
</head>
<body class="root">
<header>
  <h1>${title}</h1>
  <p>${date} UTC${!!baseline && markup` · Compared with the earlier release at “<bdi>${baseline}</bdi>”`}</p>
  <p class="filter-note"></p>
</header>
<main>${[overview(result), pageList(data, result)]}
</main>
<footer><p>Made with ngx-seo-head. The previews are approximate: search engines and social sites decide what they show.</p></footer>
${dataBlock(data)}
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
}

/** A folder that has no public address has no name. */
function siteNameOf({ root }: AuditResult): string | undefined {
  return hostOf(root) && readableUrl(root.replace(/^https?:\/\/|\/$/g, ''));
}

function dataBlock(data: ReportData): Markup {
  // With no "<" in it, no page's text can end the element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const [type, content] =
    Buffer.byteLength(json) > MOST_PLAIN_BYTES
      ? ['application/gzip', gzipSync(json).toString('base64')]
      : ['application/json', json];
  return markup`<script id="data" type="${type}">${new Markup(content)}</script>`;
}

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}
