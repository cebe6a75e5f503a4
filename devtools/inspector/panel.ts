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
import { provenanceOf, readGraph, tagToHtml } from 'ngx-seo-head/internal';
import { ImageChecks } from '../previews/image-checks';
import { Isolated } from '../shared/isolated';
import { CopyButton } from './copy-button';
import { Coverage } from './coverage';
import { FindingList } from './finding-list';
import { GraphView } from './graph-view';
import { listedTags } from './listed-tags';
import { liveFindings } from './live-findings';
import { PANEL_STYLES } from './panel.styles';
import { PreviewGallery } from './preview-gallery';
import { TagList } from './tag-list';

/** The inspector. It is not modal: the app stays usable, and the panel follows its head. */
@Component({
  selector: 'ngx-seo-panel',
  imports: [CopyButton, FindingList, GraphView, Isolated, PreviewGallery, TagList],
  template: `
    <div *ngxSeoIsolated="styles" class="panel" role="dialog" aria-labelledby="name" tabindex="-1">
      <div class="bar">
        <div class="name">
          <h2 id="name">SEO inspector</h2>
          <code class="path">{{ path() }}</code>
        </div>
        <ngx-seo-copy-button [html]="html()" />
        <button class="close" type="button" aria-label="Close" (click)="closed.emit()">
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m5 5 14 14M19 5 5 19" /></svg>
        </button>
      </div>

      <div role="tablist" aria-label="Views of the head">
        @for (tab of tabs; track tab) {
          <button
            #tabButton
            type="button"
            role="tab"
            [id]="tab"
            [tabIndex]="$index === selected() ? 0 : -1"
            [attr.aria-selected]="$index === selected()"
            [attr.aria-controls]="$index === selected() ? 'view' : null"
            (click)="select($index)"
            (keydown)="moveByKey($event)"
          >
            {{ tab }}
            @if (tab === 'Findings') {
              <span class="count" [class]="findings().at(0)?.severity">{{
                findings().length || (pending() ? '…' : 0)
              }}</span>
            } @else if (tab === 'Tags') {
              <span class="count total">{{ tags().length }}</span>
            } @else if (tab === 'Graph' && graph().dangling.length) {
              <span class="count warning"
                >{{ graph().dangling.length }}<span class="unseen"> broken</span></span
              >
            }
          </button>
        }
      </div>

      <!-- Each tab gets an element of its own, and with it a scroll position. -->
      @for (tab of tabs; track tab) {
        @if ($index === selected()) {
          <div id="view" role="tabpanel" tabindex="0" [attr.aria-labelledby]="tab">
            @switch (tab) {
              @case ('Previews') {
                <ngx-seo-preview-gallery />
              }
              @case ('Findings') {
                <ngx-seo-finding-list [findings]="findings()" />
              }
              @case ('Tags') {
                <ngx-seo-tag-list [tags]="tags()" />
              }
              @case ('Graph') {
                <ngx-seo-graph-view [graph]="graph()" />
              }
            }
          </div>
        }
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Panel {
  readonly #images = inject(ImageChecks);

  readonly closed = output();

  protected readonly styles = PANEL_STYLES;
  protected readonly tabs = ['Previews', 'Findings', 'Tags', 'Graph'] as const;
  protected readonly selected = signal(0);
  protected readonly tabButtons = viewChildren<ElementRef<HTMLElement>>('tabButton');

  protected readonly tags = listedTags();
  protected readonly findings = liveFindings();
  protected readonly pending = inject(Coverage).pending;
  protected readonly graph = computed(() => readGraph(this.tags()));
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
    this.#images.retryBroken();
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
