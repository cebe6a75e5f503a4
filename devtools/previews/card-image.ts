import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Isolated } from '../shared/isolated';
import { IMAGE_ADDRESS } from './image-address';
import { ImageChecks } from './image-checks';
import { CARD_IMAGE_STYLES, IMAGE_NOTES } from './look';

/** Fills its host with a card's picture, or says why there is none. */
@Component({
  selector: 'ngx-seo-card-image',
  imports: [Isolated],
  template: `
    <ng-container *ngxSeoIsolated="styles">
      @if (state() === 'loaded') {
        <img referrerpolicy="no-referrer" [src]="src()" [alt]="alt() ?? ''" />
      } @else {
        <p
          class="blank"
          [class.error]="state() === 'broken'"
          [class.warning]="state() === 'overdue'"
          [attr.title]="src()"
        >
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <rect x="3" y="4" width="18" height="16" rx="2" />
            <path d="m3 17 5-5 4 4 3-3 6 6M15.5 9h.01" />
          </svg>
          {{ notes[state()] }}
        </p>
      }
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CardImage {
  readonly #addressOf = inject(IMAGE_ADDRESS);
  readonly #checks = inject(ImageChecks);

  readonly url = input<string>();
  readonly alt = input<string>();
  /** The app's public root. */
  readonly root = input<string>();

  protected readonly styles = CARD_IMAGE_STYLES;
  protected readonly notes = IMAGE_NOTES;
  protected readonly src = computed(() => {
    const url = this.url();
    return url && this.#addressOf(url, this.root());
  });
  protected readonly state = computed(() => {
    const src = this.src();
    return src ? this.#checks.stateOf(src) : 'none';
  });

  constructor() {
    this.#checks.watch(
      computed(() => {
        const src = this.src();
        return src ? [src] : [];
      }),
    );
  }
}
