import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { ResolvedTag } from 'ngx-seo-head';
import { Isolated } from '../shared/isolated';
import { hostOf } from './address';
import { CardImage } from './card-image';
import { previewPage } from './preview-page';

const STYLES = `
  .root { contain: inline-size; contain-intrinsic-inline-size: 520px; max-width: 520px; }
  .card { overflow: hidden; border: 1px solid var(--line); border-radius: 10px; background: var(--surface); }
  ngx-seo-card-image { aspect-ratio: 1200 / 630; }
  .text { display: grid; gap: 1px; padding: 10px 12px; border-top: 1px solid var(--line); }
  .host { order: -1; color: var(--muted); font-size: 12px; text-transform: uppercase; }
  .title { --lines: 2; font-size: 15px; font-weight: 600; line-height: 1.35; }
  .description { color: var(--muted); font-size: 13px; }
`;

/** Shows an approximate link preview, as on sites that read Open Graph tags. */
@Component({
  selector: 'ngx-seo-open-graph-preview',
  imports: [CardImage, Isolated],
  template: `
    <div *ngxSeoIsolated="styles" class="card" [attr.lang]="page().lang">
      <ngx-seo-card-image [url]="image()" [alt]="page().og['image:alt']" [root]="page().root" />
      <div class="text" dir="auto">
        <p class="title clamp" [class.missing]="!title()">{{ title() ?? 'No title' }}</p>
        <p class="host clamp">{{ host() }}</p>
        <p class="description clamp" dir="auto">{{ description() }}</p>
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SeoOpenGraphPreview {
  /** The tags to preview, from `resolveHead`. Defaults to the current page's head. */
  readonly tags = input<readonly ResolvedTag[] | null | undefined>();

  protected readonly styles: string = STYLES;
  protected readonly page = previewPage(this.tags);
  protected readonly title = computed(() => this.page().og['title'] ?? this.page().title);
  protected readonly description = computed(
    () => this.page().og['description'] ?? this.page().description,
  );
  protected readonly image = computed(() => this.page().og['image'] ?? this.page().og['image:url']);
  protected readonly host = computed(() => hostOf(this.page().og['url'] ?? this.page().url));
}
