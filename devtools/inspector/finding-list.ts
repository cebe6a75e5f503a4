import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Isolated } from '../shared/isolated';
import { Coverage } from './coverage';
import type { LiveFinding } from './live-findings';

const STYLES = `
  li { overflow-wrap: anywhere; }
  li + li { margin-top: 12px; padding-top: 12px; border-top: 1px solid var(--line); }
  .heading { display: flex; flex-wrap: wrap; align-items: baseline; gap: 2px 8px; margin-bottom: 4px; }
  .heading code { font-weight: 600; }
  .severity {
    padding: 1px 8px;
    border-radius: 10px;
    background: color-mix(in srgb, var(--tone) 12%, var(--surface));
    color: var(--tone);
    font-size: 12px;
    font-weight: 600;
    text-transform: capitalize;
  }
  .source { margin-left: auto; color: var(--muted); font-size: 12px; }
  .message { font-size: 13px; line-height: 20px; }
  .message code { padding: 1px 4px; border-radius: 4px; background: var(--raised); }
  .note { color: var(--muted); font-size: 13px; }
  * + .note { margin-top: 12px; }
  .none { display: flex; gap: 8px; }
  .none strong { font-weight: 600; }
  .none ~ .note { margin-left: 28px; }
  .none svg { width: 20px; height: 20px; color: var(--good); }
`;

@Component({
  selector: 'ngx-seo-finding-list',
  imports: [Isolated],
  template: `
    <ng-container *ngxSeoIsolated="styles">
      @if (findings().length) {
        <ul>
          @for (finding of findings(); track $index) {
            <li [class]="finding.severity">
              <p class="heading">
                <span class="severity">{{ finding.severity }}</span>
                <code>{{ finding.rule }}</code>
                @if (finding.source) {
                  <span class="source">set by {{ finding.source }}</span>
                }
              </p>
              <p class="message">
                @for (part of partsOf(finding); track $index) {
                  @if ($odd && part.startsWith('"')) {
                    <q
                      ><bdi>{{ part.slice(1, -1) }}</bdi></q
                    >
                  } @else if ($odd) {
                    <code>{{ part.slice(1, -1) }}</code>
                  } @else {
                    <span>{{ part }}</span>
                  }
                }
              </p>
            </li>
          }
        </ul>
      } @else if (!coverage.pending()) {
        <p class="none">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <circle cx="12" cy="12" r="9" />
            <path d="m8 12 3 3 5-6" />
          </svg>
          <span><strong>No findings.</strong> {{ coverage.passed() }}</span>
        </p>
      }
      @if (coverage.pending(); as pending) {
        <p class="note">{{ pending.text }}</p>
      }
      @if (coverage.skipped(); as skipped) {
        <p class="note">{{ skipped }}</p>
      }
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FindingList {
  readonly findings = input.required<readonly LiveFinding[]>();

  protected readonly styles = STYLES;
  protected readonly coverage = inject(Coverage);

  /** Every second part is code, or text from the page, which may run right to left. */
  protected partsOf({ message }: LiveFinding): string[] {
    return message.split(/("[^"]*"|`[^`]*`)/);
  }
}
