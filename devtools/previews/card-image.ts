import { DOCUMENT, LocationStrategy } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  isDevMode,
  linkedSignal,
} from '@angular/core';
import { Isolated } from '../shared/isolated';
import { localUrl, parseUrl } from './address';

const STYLES = `
  :host { position: relative; }
  img, .blank { position: absolute; inset: 0; width: 100%; height: 100%; background: var(--raised); }
  img { object-fit: cover; }
  .blank {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 4px;
    padding: 8px;
    color: var(--tone, var(--muted));
    font-size: 12px;
    text-align: center;
  }
  svg { width: 28px; height: 28px; stroke-width: 1.5; }
`;

/** Fills its host with a card's picture, or says why there is none. */
@Component({
  selector: 'ngx-seo-card-image',
  imports: [Isolated],
  template: `
    <ng-container *ngxSeoIsolated="styles">
      @if (src() && !isBroken()) {
        <img
          referrerpolicy="no-referrer"
          [src]="src()"
          [alt]="alt() ?? ''"
          (error)="isBroken.set(true)"
        />
      } @else {
        <p class="blank" [class.error]="isBroken()" [attr.title]="src()">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <rect x="3" y="4" width="18" height="16" rx="2" />
            <path d="m3 17 5-5 4 4 3-3 6 6M15.5 9h.01" />
          </svg>
          {{ isBroken() ? 'The image did not load' : 'No image' }}
        </p>
      }
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CardImage {
  readonly #localRoot = parseUrl(
    inject(LocationStrategy).getBaseHref(),
    inject(DOCUMENT).location?.origin,
  );

  readonly url = input<string>();
  readonly alt = input<string>();
  /** The app's public root. While developing, what is on its origin is not deployed yet. */
  readonly root = input<string>();

  protected readonly styles = STYLES;
  protected readonly src = computed(() => {
    const [url, root] = [this.url(), this.root()];
    return url && root && this.#localRoot && isDevMode()
      ? localUrl(url, root, this.#localRoot)
      : url;
  });
  protected readonly isBroken = linkedSignal({ source: this.src, computation: () => false });
}
