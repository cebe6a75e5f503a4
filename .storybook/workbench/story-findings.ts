import type { LiveFinding } from '../../devtools/inspector/live-findings';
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

/** As in `10 findings`. */
export function counted({ length }: unknown[], noun: string): string {
  return `${length} ${noun}${length === 1 ? '' : 's'}`;
}

/** As in `3 errors, 1 hint`, for findings that are in order of severity. */
export function bySeverity(findings: LiveFinding[]): string {
  return [...new Set(findings.map(({ severity }) => severity))]
    .map((name) =>
      counted(
        findings.filter(({ severity }) => severity === name),
        name,
      ),
    )
    .join(', ');
}
