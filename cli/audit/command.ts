import type { Severity } from 'ngx-seo-head/audit';
import { PAGE_RULES } from '../../audit/audit-head';
import { readArguments } from '../arguments';
import { shownUrl } from '../read/folder';
import { readSite } from '../read/read-site';
import { count } from 'ngx-seo-head/internal/site';
import { InputError, printable, type Terminal } from '../terminal';
import { SiteAudit } from './site-audit';
import { SITE_RULES, type SiteFinding } from './site-rules';
import { tellOnce } from './tell-once';
import { describeUnchecked, type Unchecked } from './unchecked';

const SEVERITIES: Severity[] = ['error', 'warning', 'hint'];
const RULES = [
  ...Object.keys({ ...PAGE_RULES, ...SITE_RULES }),
  'title-duplicate',
  'description-duplicate',
].sort();
const SHOWN_PER_RULE = 20;

export async function auditCommand(args: string[], terminal: Terminal): Promise<number> {
  const { options, values } = readArguments(args, {
    json: { type: 'boolean' },
    static: { type: 'boolean' },
    ignore: { type: 'string', multiple: true, default: [] },
    'fail-on': { type: 'string', default: 'error' },
  });
  const ignored = (values['ignore'] as string[])
    .flatMap((rules) => rules.split(','))
    .map((rule) => oneOf(RULES, rule.trim(), '--ignore'));
  const mildestFailing = SEVERITIES.indexOf(oneOf(SEVERITIES, values['fail-on'], '--fail-on'));
  const ignoresServer = !!values['static'];
  if (ignoresServer && options.target.includes('://'))
    throw new InputError('--static takes a folder. Leave it out when you audit a URL.');

  const audit = new SiteAudit();
  const site = await readSite(
    { ...options, ignoresServer, readsSitemaps: true },
    terminal,
    (page) => audit.add(page),
  );
  const order = ({ severity, rule, url }: SiteFinding): string =>
    `${SEVERITIES.indexOf(severity)} ${rule} ${url}`;
  const all = audit
    .finish(site)
    .map((finding) => ({
      ...finding,
      url: shownUrl(finding.url),
      message: shownUrl(finding.message),
    }))
    .filter(({ rule }) => !ignored.includes(rule))
    .sort((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
  const findings = tellOnce(all);

  const pages = audit.pageCount;
  const unchecked = audit.unchecked(site);
  terminal.stdout.write(
    `${values['json'] ? JSON.stringify({ pages, findings, unchecked }, null, 2) : report(pages, findings, unchecked)}\n`,
  );
  return findings.some(({ severity }) => SEVERITIES.indexOf(severity) <= mildestFailing) ? 1 : 0;
}

function oneOf<T>(choices: T[], value: unknown, option: string): T {
  if (choices.includes(value as T)) return value as T;
  throw new InputError(`${option} does not accept "${value}". It takes: ${choices.join(', ')}.`);
}

function report(pages: number, findings: SiteFinding[], unchecked: Unchecked | undefined): string {
  const lines: string[] = [];
  const kindOf = ({ rule, severity }: SiteFinding): string => `${rule} ${severity}`;
  for (const kind of new Set(findings.map(kindOf))) {
    const group = findings.filter((finding) => kindOf(finding) === kind);
    lines.push(`${group[0].rule} (${count(group.length, group[0].severity)})`);
    for (const { url, message } of group.slice(0, SHOWN_PER_RULE))
      lines.push(`  ${url}`, `    ${message}`);
    if (group.length > SHOWN_PER_RULE)
      lines.push(`  and ${group.length - SHOWN_PER_RULE} more; --json lists them all`);
    lines.push('');
  }
  const totals = SEVERITIES.map((severity) =>
    count(findings.filter((finding) => finding.severity === severity).length, severity),
  );
  lines.push(`${count(pages, 'page')}: ${findings.length ? totals.join(', ') : 'no findings'}.`);
  if (unchecked) lines.push(...describeUnchecked(unchecked));
  return lines.map(printable).join('\n');
}
