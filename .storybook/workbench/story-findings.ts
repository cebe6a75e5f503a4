import type { LiveFinding } from '../../devtools/inspector/live-findings';
import { count } from '../../internal/site/site';
import type { Remark } from '../controls/drafts/read-draft';

/** What a control refused never reaches the head, so no rule would tell of it. */
export function refusedAtControls(remarks: Remark[]): LiveFinding[] {
  return remarks
    .filter(({ isRefusal }) => isRefusal)
    .map(({ path, text }) => ({
      rule: 'value-refused',
      severity: 'error',
      message: `The control \`${path}\` is not applied. ${text}`,
      source: undefined,
    }));
}

/** As in `3 errors, 1 hint`, for findings that are in order of severity. */
export function bySeverity(findings: LiveFinding[]): string {
  const severities = findings.map(({ severity }) => severity);
  return [...new Set(severities)]
    .map((name) => count(severities.filter((each) => each === name).length, name))
    .join(', ');
}
