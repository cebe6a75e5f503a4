import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, input, linkedSignal } from '@angular/core';
import { Isolated } from '../shared/isolated';

const STYLES = `
  .root { display: flex; align-items: center; gap: 10px; font-size: 13px; white-space: nowrap; }
  [role='status'] { color: var(--muted); }
  button { display: flex; align-items: center; gap: 6px; height: 30px; padding: 0 10px; border: 1px solid var(--line); border-radius: 7px; background: var(--surface); }
  button:hover { background: var(--raised); }
  @media (width < 420px) {
    .root { gap: 6px; }
    button { justify-content: center; width: 30px; padding: 0; }
    .label { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  }
`;

@Component({
  selector: 'ngx-seo-copy-button',
  imports: [Isolated],
  template: `
    <ng-container *ngxSeoIsolated="styles">
      <span role="status">{{ outcome() }}</span>
      <button #button type="button" (click)="copy(button)">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <rect x="9" y="9" width="11" height="11" rx="2" />
          <path d="M5 15H4V6a2 2 0 0 1 2-2h9v1" />
        </svg>
        <span class="label">Copy HTML</span>
      </button>
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CopyButton {
  readonly #clipboard = inject(Clipboard);

  readonly html = input.required<string>();

  protected readonly styles = STYLES;
  protected readonly outcome = linkedSignal({ source: this.html, computation: () => '' });

  protected copy(button: HTMLElement): void {
    const isCopied = this.#clipboard.copy(this.html());
    // The CDK hands focus back to `document.activeElement`, which is only the shadow host.
    button.focus();
    this.outcome.set(isCopied ? 'Copied' : 'Not copied');
  }
}
