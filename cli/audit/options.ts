import type { Severity } from 'ngx-seo-head/audit';
import { PAGE_RULES } from '../../audit/audit-head';
import { HEADER_OPTION, readArguments } from '../arguments';
import type { ReadOptions } from '../read/options';
import { InputError } from '../terminal';
import { SEVERITIES } from './result';
import { SITE_RULES } from './site-rules';

const RULES = [
  ...Object.keys({ ...PAGE_RULES, ...SITE_RULES }),
  'title-duplicate',
  'description-duplicate',
].sort();

export interface AuditOptions {
  site: ReadOptions;
  baseline: string | undefined;
  goneFile: string | undefined;
  reportFile: string | undefined;
  ignoredRules: string[];
  failOn: Severity;
  isStaging: boolean;
  printsJson: boolean;
}

export function readAuditOptions(args: string[]): AuditOptions {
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
  const ignoredRules = (values['ignore'] as string[])
    .flatMap((rules) => rules.split(','))
    .map((rule) => oneOf(RULES, rule.trim(), '--ignore'));
  const failOn = oneOf(SEVERITIES, values['fail-on'], '--fail-on');
  const ignoresServer = !!values['static'];
  if (ignoresServer && options.target.includes('://'))
    throw new InputError('--static takes a folder. Leave it out when you audit a URL.');
  const [baseline, goneFile, reportFile] = ['baseline', 'gone', 'html'].map((name) => {
    // As from a variable that CI has not set.
    if (values[name] === '') throw new InputError(`--${name} is empty. Give it a value.`);
    return values[name] as string | undefined;
  });
  if (goneFile && !baseline) throw new InputError('--gone needs --baseline.');
  return {
    site: { ...options, ignoresServer },
    baseline,
    goneFile,
    reportFile,
    ignoredRules,
    failOn,
    isStaging: !!values['staging'],
    printsJson: !!values['json'],
  };
}

function oneOf<T>(choices: T[], value: unknown, option: string): T {
  if (choices.includes(value as T)) return value as T;
  throw new InputError(`${option} does not accept "${value}". It takes: ${choices.join(', ')}.`);
}
