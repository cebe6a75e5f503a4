import { computed, inject, type Signal } from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { auditHead, type Finding, type RuleId, type Severity } from 'ngx-seo-head/audit';
import { provenanceOf, type DevWarning, type Refusal } from 'ngx-seo-head/internal';
import { ImageChecks } from './image-checks';

const ORDER: Severity[] = ['error', 'warning', 'hint'];

/** A rule's finding, or one that tags alone can't tell. */
export interface LiveFinding extends Omit<Finding, 'rule'> {
  rule: RuleId | 'value-refused' | 'image-broken' | DevWarning['rule'];
}

/** The findings of the live head, the gravest first. Needs an injection context. */
export function liveFindings(): Signal<LiveFinding[]> {
  const { tags } = inject(SeoMetaService);
  const images = inject(ImageChecks);
  const ofTags = computed(() => [
    ...refused(provenanceOf(tags())?.refusals ?? []),
    ...auditHead(tags()),
  ]);
  return computed(() =>
    [
      ...ofTags(),
      ...(provenanceOf(tags())?.warnings?.() ?? []).map(warned),
      ...images.broken().map(brokenImage),
    ].sort((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity)),
  );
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
function brokenImage(image: { url: string; address: string; source: string }): LiveFinding {
  const { url, address, source } = image;
  const from = address === url ? '' : ` from the running app, at "${address}"`;
  return {
    rule: 'image-broken',
    severity: 'warning',
    message: `The image "${url}" did not load${from}. Check that the URL leads to an image that needs no login.`,
    source,
  };
}
