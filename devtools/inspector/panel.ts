import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  output,
  signal,
  viewChildren,
  type ElementRef,
} from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { provenanceOf, tagToHtml } from 'ngx-seo-head/internal';
import { Isolated } from '../shared/isolated';
import { CopyButton } from './copy-button';
import { FindingList } from './finding-list';
import { liveFindings } from './live-findings';
import { PANEL_STYLES } from './panel.styles';
import { PreviewGallery } from './preview-gallery';
import { TagList } from './tag-list';

/** The inspector. It is not modal: the app stays usable, and the panel follows its head. */
@Component({
  selector: 'ngx-seo-panel',
  imports: [CopyButton, FindingList, Isolated, PreviewGallery, TagList],
  templateUrl: './panel.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Panel {
  readonly closed = output();

  protected readonly styles = PANEL_STYLES;
  protected readonly tabs = ['Previews', 'Findings', 'Tags'] as const;
  protected readonly selected = signal(0);
  protected readonly tabButtons = viewChildren<ElementRef<HTMLElement>>('tabButton');

  protected readonly tags = inject(SeoMetaService).tags;
  protected readonly findings = liveFindings();
  protected readonly path = computed(() => provenanceOf(this.tags())?.path);
  protected readonly html = computed(() =>
    this.tags()
      .map((tag) => tagToHtml(tag))
      .join('\n'),
  );

  constructor() {
    afterNextRender(() => this.select(0));
  }

  protected select(index: number): void {
    this.selected.set(index);
    this.tabButtons()[index].nativeElement.focus();
  }

  protected moveByKey(event: KeyboardEvent): void {
    const { length } = this.tabs;
    const targets: Record<string, number | undefined> = {
      ArrowLeft: this.selected() + length - 1,
      ArrowRight: this.selected() + 1,
      Home: 0,
      End: length - 1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.select(target % length);
  }
}
