import { computed, inject, type Signal } from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { auditHead, type Finding, type Severity } from 'ngx-seo-head/audit';

const ORDER: Severity[] = ['error', 'warning', 'hint'];

/** The findings of the live head, the gravest first. Needs an injection context. */
export function liveFindings(): Signal<Finding[]> {
  const { tags } = inject(SeoMetaService);
  return computed(() =>
    auditHead(tags()).sort((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity)),
  );
}
