import { Component } from '@angular/core';
import { auditHead } from 'ngx-seo-head/audit';
import { renderHead, resolveHead } from 'ngx-seo-head/core';
import { SeoOpenGraphPreview, SeoSearchPreview, SeoXPreview } from 'ngx-seo-head/devtools';
import { readHead } from 'ngx-seo-head/testing';

@Component({
  selector: 'app-tools-page',
  imports: [SeoOpenGraphPreview, SeoSearchPreview, SeoXPreview],
  template: `
    <output>{{ title }}: {{ findings[0].rule }}</output>
    <ngx-seo-search-preview />
    <ngx-seo-open-graph-preview [tags]="tags" />
    <ngx-seo-x-preview [tags]="tags" />
  `,
})
export class ToolsPage {
  protected readonly tags = resolveHead({ title: 'Given tags' });
  protected readonly findings = auditHead(this.tags);
  protected readonly title = readHead(renderHead({ title: 'Read back' })).title;
}
