import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { ResolvedTag } from 'ngx-seo-head';
import { Isolated } from '../shared/isolated';
import { cardHost } from './address';
import { CardImage } from './card-image';
import { previewPage } from './preview-page';
import { OPEN_GRAPH_STYLES } from './look';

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

  protected readonly styles: string = OPEN_GRAPH_STYLES;
  protected readonly page = previewPage(this.tags);
  protected readonly title = computed(() => this.page().og['title'] ?? this.page().title);
  protected readonly description = computed(
    () => this.page().og['description'] ?? this.page().description,
  );
  protected readonly image = computed(() => this.page().og['image'] ?? this.page().og['image:url']);
  protected readonly host = computed(() => cardHost(this.page().og['url'], this.page().url));
}
