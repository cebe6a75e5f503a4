import { Overlay, OverlayContainer, type OverlayRef } from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { Isolated } from '../shared/isolated';
import { Coverage } from './coverage';
import { LAUNCHER_STYLES } from './launcher.styles';
import { liveFindings } from './live-findings';
import { Movable } from './movable';
import { Panel } from './panel';
import { ShadowOverlayContainer } from './shadow-overlay-container';

/** The button that counts the findings, and opens the inspector. */
@Component({
  selector: 'ngx-seo-devtools',
  imports: [Isolated, Movable],
  providers: [Overlay, { provide: OverlayContainer, useClass: ShadowOverlayContainer }],
  host: {
    '(keydown.escape)': 'closeByKey($event)',
    '(window:keydown.escape)': 'closeFromPage($event)',
  },
  template: `
    <aside *ngxSeoIsolated="styles" aria-label="SEO devtools">
      <button
        #button
        ngxSeoMovable
        type="button"
        title="Drag, or use the arrow keys, to move this button"
        aria-haspopup="dialog"
        [attr.aria-label]="label()"
        [attr.aria-expanded]="!!overlayRef()"
        (click)="toggle($event)"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <circle cx="10.5" cy="10.5" r="6.5" />
          <path d="m15.5 15.5 5 5" />
        </svg>
        SEO inspector
        @if (findings().at(0); as gravest) {
          <span class="count" [class]="gravest.severity">{{ findings().length }}</span>
        }
      </button>
      <div class="overlays"></div>
    </aside>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Launcher {
  readonly #overlay = inject(Overlay);
  readonly #pending = inject(Coverage).pending;

  protected readonly styles = LAUNCHER_STYLES;
  protected readonly button = viewChild.required<ElementRef<HTMLElement>>('button');
  protected readonly movable = viewChild.required(Movable);
  protected readonly overlayRef = signal<OverlayRef | undefined>(undefined);
  protected readonly findings = liveFindings();
  protected readonly label = computed(() => {
    const { length } = this.findings();
    const pending = this.#pending();
    if (!length && pending) return `SEO inspector, checking ${pending.name}`;
    return `SEO inspector, ${length || 'no'} ${length === 1 ? 'finding' : 'findings'}`;
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.overlayRef()?.dispose());
  }

  protected toggle(event: MouseEvent): void {
    if (this.movable().endsDrag(event)) return;
    if (this.overlayRef()) this.close();
    else this.open();
  }

  protected open(): void {
    const overlayRef = this.#overlay.create({ direction: 'ltr' });
    overlayRef.attach(new ComponentPortal(Panel)).instance.closed.subscribe(() => this.close());
    this.overlayRef.set(overlayRef);
  }

  protected close(): void {
    this.button().nativeElement.focus();
    this.#dispose();
  }

  protected closeByKey(event: Event): void {
    if (!this.overlayRef()) return;
    // One press must not also close the dialog of the app that is being inspected.
    event.stopPropagation();
    this.close();
  }

  /** The focus stays in the page. A press that the app has used, as to close a dialog, is its own. */
  protected closeFromPage(event: Event): void {
    const isInDialog = event.composedPath().some((node) => node instanceof HTMLDialogElement);
    if (!event.defaultPrevented && !isInDialog) this.#dispose();
  }

  #dispose(): void {
    this.overlayRef()?.dispose();
    this.overlayRef.set(undefined);
  }
}
