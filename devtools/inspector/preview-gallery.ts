import { ChangeDetectionStrategy, Component } from '@angular/core';
import { SeoOpenGraphPreview } from '../previews/open-graph-preview';
import { SeoSearchPreview } from '../previews/search-preview';
import { SeoXPreview } from '../previews/x-preview';
import { Isolated } from '../shared/isolated';

const STYLES = `
  .gallery { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(260px, 100%), 1fr)); gap: 16px; max-width: 634px; }
  .wide { grid-column: 1 / -1; }
  h3 { margin-bottom: 6px; color: var(--muted); font-size: 12px; font-weight: 600; }
`;

/** The three previews of the live head. */
@Component({
  selector: 'ngx-seo-preview-gallery',
  imports: [Isolated, SeoOpenGraphPreview, SeoSearchPreview, SeoXPreview],
  template: `
    <div *ngxSeoIsolated="styles" class="gallery">
      <div class="wide">
        <h3>Search result</h3>
        <ngx-seo-search-preview />
      </div>
      <div>
        <h3>Open Graph card</h3>
        <ngx-seo-open-graph-preview />
      </div>
      <div>
        <h3>X card</h3>
        <ngx-seo-x-preview />
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PreviewGallery {
  protected readonly styles = STYLES;
}
