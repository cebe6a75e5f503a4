import { shownUrl } from '../read/folder';
import type { Terminal } from '../terminal';
import { readAuditOptions } from './options';
import { asJson } from './print-json';
import { asText } from './print-text';
import { checkReportFile, removeEarlierReport, writeReport } from './report/write-report';
import { runAudit } from './run-audit';

/** These keys hold the audit's own names, and nothing that a server has sent. */
const OWN_WORDS = ['rule', 'severity', 'outcome'];

export async function auditCommand(args: string[], terminal: Terminal): Promise<number> {
  removeEarlierReport(args);
  const options = readAuditOptions(args);
  const { reportFile, printsJson } = options;
  if (reportFile) checkReportFile(reportFile);

  const { mask = String } = terminal;
  const found = await runAudit(options, terminal);
  const { result, pages } = withEachText(found, (text) => mask(shownUrl(text)));
  terminal.stdout.write(`${printsJson ? asJson(result) : asText(result)}\n`);
  if (reportFile) writeReport(reportFile, { result, pages });
  return result.hasPassed ? 0 : 1;
}

/** A copy of plain data with each text changed. That is done before any output escapes it. */
function withEachText<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (Array.isArray(value)) return value.map((item) => withEachText(item, change)) as T;
  if (!value || typeof value !== 'object') return value;
  const copy = { ...value };
  for (const key in copy) if (!OWN_WORDS.includes(key)) copy[key] = withEachText(copy[key], change);
  return copy;
}
