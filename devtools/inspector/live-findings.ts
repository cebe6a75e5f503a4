import { computed, inject, type Signal } from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { auditHead, type Finding, type RuleId, type Severity } from 'ngx-seo-head/audit';
import { provenanceOf, type DevWarning, type Refusal } from 'ngx-seo-head/internal';
import { TIMEOUT_SECONDS } from '../previews/image-check';
import { ContentCheck, type ContentResult } from './content/content-check';
import { HeadImages, type HeadImage } from './head-images';
import { StatusCheck } from './status-check';

const ORDER: Severity[] = ['error', 'warning', 'hint'];

/** A rule's finding, or one that tags alone can't tell. */
export interface LiveFinding extends Omit<Finding, 'rule'> {
  rule:
    | RuleId
    | 'value-refused'
    | 'image-broken'
    | 'image-timeout'
    | 'status-error'
    | 'content-missing'
    | DevWarning['rule'];
}

/** The findings of the live head, the gravest first. Needs an injection context. */
export function liveFindings(): Signal<LiveFinding[]> {
  const { tags } = inject(SeoMetaService);
  const images = inject(HeadImages);
  const status = inject(StatusCheck);
  const content = inject(ContentCheck);
  const ofTags = computed(() => [
    ...refused(provenanceOf(tags())?.refusals ?? []),
    ...auditHead(tags()),
  ]);
  return computed(() =>
    [
      ...failedStatus(status.fault()),
      ...missingContent(content.result()),
      ...ofTags(),
      ...(provenanceOf(tags())?.warnings?.() ?? []).map(warned),
      ...images.inState('broken').map(brokenImage),
      ...images.inState('overdue').map(overdueImage),
    ].sort((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity)),
  );
}

/** Only a warning, as a "not found" page is meant to have one. */
function failedStatus(fault: Pick<Finding, 'message' | 'source'> | undefined): LiveFinding[] {
  return fault ? [{ rule: 'status-error', severity: 'warning', ...fault }] : [];
}

function missingContent(result: ContentResult): LiveFinding[] {
  if (result.type !== 'missing') return [];
  const message = `${result.percent}% of this page's text was not in the server's HTML, which is all that many crawlers read. If it is in a \`@defer\` block, the server sends only the placeholder: use \`@defer (hydrate on …)\` with \`withIncrementalHydration()\`. If only the browser loads its data, load the data on the server too.`;
  return [{ rule: 'content-missing', severity: 'warning', message, source: undefined }];
}

function refused(refusals: readonly Refusal[]): LiveFinding[] {
  const distinct = new Map(refusals.map((refusal) => [JSON.stringify(refusal), refusal]));
  return [...distinct.values()].map(({ field, source, reason }) => ({
    rule: 'value-refused',
    severity: 'error',
    message: `Refused ${field.includes(' ') ? field : `\`${field}\``}: ${reason}`,
    source,
  }));
}

function warned({ rule, message, source }: DevWarning): LiveFinding {
  return { rule, severity: 'warning', message, source };
}

/** Only a warning, as this browser may be offline, or the file may be made by a later build. */
function brokenImage(image: HeadImage): LiveFinding {
  const message = `The image "${image.url}" did not load${whereFrom(image)}. Check that the URL leads to an image that needs no login.`;
  return { rule: 'image-broken', severity: 'warning', message, source: image.source };
}

function overdueImage(image: HeadImage): LiveFinding {
  const message = `The image "${image.url}" did not arrive within ${TIMEOUT_SECONDS} seconds${whereFrom(image)}, so it is not known whether it loads. Check that its server answers: a crawler may not wait this long.`;
  return { rule: 'image-timeout', severity: 'warning', message, source: image.source };
}

function whereFrom({ url, address }: HeadImage): string {
  return address === url ? '' : ` from the running app, at "${address}"`;
}
