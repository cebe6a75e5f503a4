import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { ResolvedTag } from 'ngx-seo-head';
import { Isolated } from '../shared/isolated';
import { hostOf } from './address';
import { CardImage } from './card-image';
import { previewPage, type PreviewPage } from './preview-page';

const STYLES = `
  .root { contain: inline-size; contain-intrinsic-inline-size: 520px; max-width: 520px; }
  .card { position: relative; overflow: hidden; border: 1px solid var(--line); border-radius: 16px; background: var(--surface); }
  .host, .description { color: var(--muted); font-size: 13px; }

  .large ngx-seo-card-image { aspect-ratio: 1200 / 630; }
  .caption { position: absolute; inset: auto 10px 10px; display: flex; }
  .caption p { padding: 1px 7px; border-radius: 4px; background: rgb(0 0 0 / 0.8); color: #fff; font-size: 13px; }
  .large + .host { margin-top: 4px; }

  .small { display: grid; grid-template-columns: 112px minmax(0, 1fr); min-height: 114px; }
  .text { display: grid; align-content: center; gap: 1px; padding: 10px 12px; border-left: 1px solid var(--line); }
  .text .host { order: -1; }
  .description { --lines: 2; }
`;

interface Card {
  isLarge: boolean;
  host: string | undefined;
  title: string | undefined;
  description: string | undefined;
  image: string | undefined;
  alt: string | undefined;
}

/** Shows an approximate preview of a link to the page on X. */
@Component({
  selector: 'ngx-seo-x-preview',
  imports: [CardImage, Isolated],
  template: `
    <div *ngxSeoIsolated="styles" [attr.lang]="page().lang">
      @let shown = card();
      <div class="card" [class]="shown.isLarge ? 'large' : 'small'">
        <ngx-seo-card-image [url]="shown.image" [alt]="shown.alt" [root]="page().root" />
        @if (shown.isLarge) {
          <div class="caption" dir="auto">
            <p class="title clamp">{{ shown.title ?? 'No title' }}</p>
          </div>
        } @else {
          <div class="text" dir="auto">
            <p class="title clamp" [class.missing]="!shown.title">
              {{ shown.title ?? 'No title' }}
            </p>
            <p class="host clamp">{{ shown.host }}</p>
            <p class="description clamp" dir="auto">{{ shown.description }}</p>
          </div>
        }
      </div>
      @if (shown.isLarge && shown.host) {
        <p class="host clamp" lang="en">From {{ shown.host }}</p>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SeoXPreview {
  /** The tags to preview, from `resolveHead`. Defaults to the current page's head. */
  readonly tags = input<readonly ResolvedTag[] | null | undefined>();

  protected readonly styles: string = STYLES;
  protected readonly page = previewPage(this.tags);
  protected readonly card = computed(() => cardOf(this.page()));
}

/** X reads its own tags first, and Open Graph's where those are missing. */
function cardOf({ twitter, og, url, title, description }: PreviewPage): Card {
  const ownImage = twitter['image'] ?? twitter['image:src'];
  const image = ownImage ?? og['image'] ?? og['image:url'];
  return {
    isLarge: twitter['card'] === 'summary_large_image' && !!image,
    // X names where the link leads, whatever `og:url` says.
    host: hostOf(url ?? og['url']),
    title: twitter['title'] ?? og['title'] ?? title,
    description: twitter['description'] ?? og['description'] ?? description,
    image,
    alt: (ownImage ? twitter : og)['image:alt'],
  };
}
