import { ChangeDetectionStrategy, Component, computed, contentChild, inject } from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { provenanceOf } from 'ngx-seo-head/internal';
import { CopyButton } from '../../devtools/inspector/copy-button';
import { FindingList } from '../../devtools/inspector/finding-list';
import { liveFindings } from '../../devtools/inspector/live-findings';
import { PreviewGallery } from '../../devtools/inspector/preview-gallery';
import { TagList } from '../../devtools/inspector/tag-list';
import { count } from '../../internal/site/site';
import { CodeView } from './code-view';
import { EditedStory } from './edited-story';
import { headHtml } from './head-html';
import { HeadLines } from './head-lines';
import { PageLinks } from './page-links';
import { bySeverity, refusedAtControls } from './story-findings';
import { STORY_NOTES } from './story-notes';

/** Shows a story's page, and all that it puts in the head. */
@Component({
  selector: 'story-workbench',
  imports: [CodeView, CopyButton, FindingList, HeadLines, PageLinks, PreviewGallery, TagList],
  templateUrl: './workbench.html',
  styleUrl: './workbench.css',
  // A story can turn the whole document right to left.
  host: { dir: 'ltr', lang: 'en' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Workbench {
  protected readonly tags = inject(SeoMetaService).tags;
  protected readonly html = headHtml();
  protected readonly lines = computed(() => {
    const { root, tags } = this.html();
    return root ? [root, ...tags] : tags;
  });
  protected readonly title = computed(
    () => this.tags().find(({ type }) => type === 'title')?.content,
  );
  protected readonly path = computed(() => provenanceOf(this.tags())?.path);

  protected readonly notes = inject(STORY_NOTES);
  protected readonly edited = contentChild(EditedStory);
  protected readonly sources = computed(() => [
    ...(this.notes.sources ?? []),
    ...(this.edited()?.storyCode() ?? []),
  ]);

  readonly #liveFindings = liveFindings();
  protected readonly findings = computed(() => [
    ...refusedAtControls(this.edited()?.storyRemarks() ?? []),
    ...this.#liveFindings(),
  ]);
  protected readonly count = count;
  protected readonly bySeverity = bySeverity;
}
