import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { provenanceOf } from 'ngx-seo-head/internal';
import { CopyButton } from '../../devtools/inspector/copy-button';
import { FindingList } from '../../devtools/inspector/finding-list';
import { liveFindings } from '../../devtools/inspector/live-findings';
import { PreviewGallery } from '../../devtools/inspector/preview-gallery';
import { TagList } from '../../devtools/inspector/tag-list';
import { headHtml } from './head-html';
import { Refusals } from './refusals';

/** Shows a story's page, and all that it puts in the head. */
@Component({
  selector: 'story-workbench',
  imports: [CopyButton, FindingList, PreviewGallery, TagList],
  templateUrl: './workbench.html',
  styleUrl: './workbench.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Workbench {
  protected readonly tags = inject(SeoMetaService).tags;
  protected readonly refusals = inject(Refusals).messages;
  protected readonly findings = liveFindings();
  protected readonly html = headHtml();
  protected readonly title = computed(
    () => this.tags().find(({ type }) => type === 'title')?.content,
  );
  protected readonly path = computed(() => provenanceOf(this.tags())?.path);

  /** Every second part is an attribute's value. */
  protected partsOf(html: string): string[] {
    return html.split(/(?<==")([^"]*)(?=")/);
  }
}
