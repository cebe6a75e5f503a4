import { PAGE_RULES } from '../../audit/audit-head';
import { HEADER_OPTION, readArguments } from '../arguments';
import { shownUrl } from '../read/folder';
import { readSite } from '../read/read-site';
import { InputError, type Terminal } from '../terminal';
import { readBaseline } from './baseline/baseline';
import { ContentReader, MADE_UP_REQUESTS } from './content/site-content';
import { listNotChecked } from './not-checked';
import { summarizePage, type PageSummary } from './page-summary';
import { asJson, asText } from './print-result';
import { checkReportFile, writeReport } from './report/write-report';
import { SEVERITIES, type AuditResult } from './result';
import { SiteAudit } from './site-audit';
import { SITE_RULES, type SiteFinding } from './site-rules';
import { mayBeCopy, NEED_A_CANONICAL, revealPage, revealSite } from './staging';
import { tellOnce } from './tell-once';
import { Visibility } from './visibility';

const RULES = [
  ...Object.keys({ ...PAGE_RULES, ...SITE_RULES }),
  'title-duplicate',
  'description-duplicate',
].sort();

export async function auditCommand(args: string[], terminal: Terminal): Promise<number> {
  const { options, values } = readArguments(args, {
    ...HEADER_OPTION,
    json: { type: 'boolean' },
    static: { type: 'boolean' },
    ignore: { type: 'string', multiple: true, default: [] },
    'fail-on': { type: 'string', default: 'error' },
    baseline: { type: 'string' },
    gone: { type: 'string' },
    staging: { type: 'boolean' },
    html: { type: 'string' },
  });
  const ignored = (values['ignore'] as string[])
    .flatMap((rules) => rules.split(','))
    .map((rule) => oneOf(RULES, rule.trim(), '--ignore'));
  const mildestFailing = SEVERITIES.indexOf(oneOf(SEVERITIES, values['fail-on'], '--fail-on'));
  const ignoresServer = !!values['static'];
  if (ignoresServer && options.target.includes('://'))
    throw new InputError('--static takes a folder. Leave it out when you audit a URL.');
  const [baselineTarget, goneFile, reportFile] = ['baseline', 'gone', 'html'].map((name) => {
    // As from a variable that CI has not set.
    if (values[name] === '') throw new InputError(`--${name} is empty. Give it a value.`);
    return values[name] as string | undefined;
  });
  if (goneFile && !baselineTarget) throw new InputError('--gone needs --baseline.');
  const isStaging = !!values['staging'];

  if (reportFile) checkReportFile(reportFile);
  const baseline = baselineTarget
    ? await readBaseline(
        { target: baselineTarget, goneFile, options: { ...options, ignoresServer } },
        terminal,
      )
    : undefined;
  const audit = new SiteAudit();
  const bodies = new ContentReader();
  const visibility = new Visibility();
  const copies = new Set<string>();
  const pages = new Map<string, PageSummary>();
  const siteOptions = {
    ...options,
    ignoresServer,
    ignoresRobots: options.ignoresRobots || isStaging,
    readsSitemaps: true,
    alsoReads: baseline?.paths ?? [],
  };
  const served = await readSite(siteOptions, terminal, (sent) => {
    visibility.add(sent);
    if (isStaging && mayBeCopy(sent)) copies.add(sent.url);
    const page = isStaging ? revealPage(sent) : sent;
    audit.add(page);
    bodies.add(page);
    if (!baseline && !reportFile) return;
    const summary = summarizePage(page);
    if (siteOptions.ignoresRobots && sent.noindex) summary.isHeldBack = true;
    pages.set(summary.url, summary);
  });
  const content = await bodies.finish(
    isStaging ? revealSite(served) : served,
    MADE_UP_REQUESTS.site,
  );
  const { site } = content;
  for (const url of content.notFound) {
    visibility.remove(url);
    pages.delete(url);
  }
  const audited = await audit.finish(content, { isStaging });
  const comparison = baseline?.compare(content, pages);
  const emptied = new Set(
    comparison?.findings.flatMap(({ rule, url }) =>
      rule === 'content-lost' && !ignored.includes(rule) ? url : [],
    ),
  );

  const all = [
    ...audited.findings
      .filter(({ rule, url }) => !(copies.has(url) && NEED_A_CANONICAL.includes(rule)))
      .filter(({ rule, url }) => !(emptied.has(url) && rule === 'content-missing')),
    ...(isStaging ? visibility.checkExposed(served) : []),
    ...(siteOptions.ignoresRobots ? [] : visibility.checkHidden(served)),
    ...(comparison?.findings ?? []),
  ];
  const findings = tellOnce(inOrder(all.filter(({ rule }) => !ignored.includes(rule))));
  const { noindexCount } = visibility;
  const run = {
    site,
    content,
    audit,
    doubts: audited.notChecked,
    options,
    isStaging,
    noindexCount,
    ignoredRules: ignored,
    findings: all,
  };
  const result: AuditResult = {
    root: shownUrl(site.root),
    pages: content.pages.size,
    indexable: visibility.indexable(served).length,
    findings,
    unchecked: audit.unchecked(site),
    notChecked: [...listNotChecked(run), ...(comparison?.notChecked ?? [])].map(shownUrl),
    hasPassed:
      content.pages.size > 0 &&
      (comparison?.isWhole ?? true) &&
      findings.every(({ severity }) => SEVERITIES.indexOf(severity) > mildestFailing),
  };
  terminal.stdout.write(`${values['json'] ? asJson(result) : asText(result)}\n`);
  if (reportFile) {
    await writeReport(reportFile, {
      result,
      pages,
      before: comparison?.before,
      lost: comparison?.lost,
      baseline: baselineTarget?.replace(/(?<=:\/\/).*@/s, ''),
    });
  }
  return result.hasPassed ? 0 : 1;
}

function oneOf<T>(choices: T[], value: unknown, option: string): T {
  if (choices.includes(value as T)) return value as T;
  throw new InputError(`${option} does not accept "${value}". It takes: ${choices.join(', ')}.`);
}

/** As they are shown: by severity, rule and URL. */
function inOrder(findings: SiteFinding[]): SiteFinding[] {
  const order = ({ severity, rule, url }: SiteFinding): string =>
    `${SEVERITIES.indexOf(severity)} ${rule} ${url}`;
  return findings
    .map((one) => ({ ...one, url: shownUrl(one.url), message: shownUrl(one.message) }))
    .sort((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
}
