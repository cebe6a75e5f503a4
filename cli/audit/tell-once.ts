import { count } from 'ngx-seo-head/internal/site';
import type { SiteFinding } from './site-rules';

/** Up to this many findings stand on their own: those with one message, and those alike but for their values. */
const MOST = { same: 10, alike: 50 };

/** Tells many findings with one cause once, with their count. They keep their order. */
export function tellOnce(findings: SiteFinding[]): SiteFinding[] {
  const withoutValues = (message: string): string =>
    message.replace(/"[^"]*"|(?<![^\s"])[^\s"/]*\/\S*|\d+/g, '');
  return gather(gather(findings, MOST.same, String), MOST.alike, withoutValues);
}

function gather(
  findings: SiteFinding[],
  most: number,
  causeOf: (message: string) => string,
): SiteFinding[] {
  const groups = new Map<unknown, SiteFinding[]>();
  const keyOf = (finding: SiteFinding): unknown =>
    finding.instances ? finding : `${finding.rule} ${finding.severity} ${causeOf(finding.message)}`;
  for (const finding of findings) {
    if (!groups.get(keyOf(finding))?.push(finding)) groups.set(keyOf(finding), [finding]);
  }
  return findings.flatMap((finding) => {
    const group = groups.get(keyOf(finding))!;
    if (group.length <= most) return finding;
    if (finding !== group[0]) return [];
    const instances = group.map(({ url, message }) => ({ url, message }));
    const pages = count(new Set(group.map(({ url }) => url)).size, 'page');
    const total =
      most === MOST.same
        ? `Found on ${pages}`
        : `Found ${group.length.toLocaleString('en')} times, on ${pages}`;
    return { ...finding, message: `${finding.message} (${total}.)`, instances };
  });
}
