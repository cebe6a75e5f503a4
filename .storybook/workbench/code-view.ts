import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { HighlightedCode } from './highlighted-code';
import type { StorySource } from './story-notes';

/** Shows files in tabs, with a button that copies the open one. */
@Component({
  selector: 'story-code',
  imports: [HighlightedCode],
  template: `
    @if (open(); as open) {
      <div class="bar">
        <div role="tablist" aria-label="Files">
          @for (source of sources(); track source.name) {
            <button
              type="button"
              role="tab"
              [attr.aria-selected]="source === open"
              [tabIndex]="source === open ? 0 : -1"
              (click)="choose(source, file)"
              (focus)="choose(source, file)"
              (keydown.arrowleft)="focusTab($event, $index - 1)"
              (keydown.arrowright)="focusTab($event, $index + 1)"
            >
              {{ source.name }}
            </button>
          }
        </div>
        <button type="button" class="copy" aria-live="polite" (click)="copy(open.code)">
          {{ copyLabel() }}
        </button>
      </div>
      <div #file role="tabpanel" [attr.aria-label]="open.name" [storyHighlighted]="open"></div>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      min-height: 0;
      min-width: 0;
      color-scheme: light dark;
      color: light-dark(#1c1f26, #e9ebef);
    }
    .bar {
      display: flex;
      justify-content: space-between;
      align-items: start;
      gap: 8px;
      margin-bottom: 8px;
    }
    [role='tablist'] {
      display: flex;
      flex-wrap: wrap;
      gap: 2px;
    }
    button {
      padding: 4px 8px;
      border: 1px solid transparent;
      border-radius: 7px;
      background: none;
      color: inherit;
      font: inherit;
      font-size: 12px;
      cursor: pointer;
    }
    button:hover,
    [aria-selected='true'] {
      background: light-dark(#f4f5f7, #262930);
    }
    [aria-selected='true'] {
      border-color: currentColor;
      color: light-dark(#3346c8, #a3b1ff);
    }
    .copy {
      flex: none;
      border-color: light-dark(#dcdfe4, #3b3f49);
    }
    [role='tabpanel'] {
      padding: 8px 0 8px 8px;
      overflow: auto;
      border: 1px solid light-dark(#dcdfe4, #3b3f49);
      border-radius: 8px;
      font-size: 12px;
      line-height: 17px;
      overflow-wrap: anywhere;
    }
  `,
  host: { dir: 'ltr' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CodeView {
  readonly sources = input.required<readonly StorySource[]>();

  protected readonly chosen = signal('');
  protected readonly open = computed(
    () => this.sources().find(({ name }) => name === this.chosen()) ?? this.sources().at(0),
  );

  readonly #lastCopy = signal<{ code: string; label: string } | undefined>(undefined);
  protected readonly copyLabel = computed(() => {
    const last = this.#lastCopy();
    return last && last.code === this.open()?.code ? last.label : 'Copy code';
  });

  protected choose({ name }: StorySource, file: HTMLElement): void {
    this.chosen.set(name);
    file.scrollTop = 0;
  }

  protected focusTab(event: Event, index: number): void {
    const tabs = (event.target as Element).parentElement?.querySelectorAll('button');
    tabs?.[(index + tabs.length) % tabs.length].focus();
  }

  protected async copy(code: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      this.#lastCopy.set({ code, label: 'Copied' });
    } catch {
      this.#lastCopy.set({ code, label: 'The browser refused: select the code to copy it' });
    }
  }
}
