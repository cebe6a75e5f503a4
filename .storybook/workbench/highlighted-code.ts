import { DestroyRef, Directive, effect, ElementRef, inject, input, signal } from '@angular/core';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { SyntaxHighlighter } from 'storybook/internal/components';
import { ensure, ThemeProvider, themes } from 'storybook/theming';
import type { StorySource } from './story-notes';

type Grammar = Record<string, unknown>;

/** TypeScript with a component's `template` read as HTML, where Prism sees one long string. */
function angular({ languages }: { languages: Record<string, Grammar> }): void {
  languages['angular'] = {
    template: {
      pattern: /(\btemplate: )(?:`[^`]*`|'[^'\n]*')/,
      lookbehind: true,
      greedy: true,
      inside: languages['markup'],
    },
    ...languages['typescript'],
  };
}
angular.displayName = 'angular';
SyntaxHighlighter.registerLanguage('angular', angular);

/** Shows a file with Storybook's highlighter, which is a React component. */
@Directive({ selector: '[storyHighlighted]' })
export class HighlightedCode {
  readonly storyHighlighted = input.required<StorySource>();

  constructor() {
    const root = createRoot(inject<ElementRef<HTMLElement>>(ElementRef).nativeElement);
    const dark = matchMedia('(prefers-color-scheme: dark)');
    const isDark = signal(dark.matches);
    dark.onchange = () => isDark.set(dark.matches);

    effect(() => {
      const { name, code } = this.storyHighlighted();
      const language = (name.endsWith('.html') ? 'html' : 'angular') as 'html';
      root.render(
        h(ThemeProvider, {
          theme: ensure(isDark() ? themes.dark : themes.light),
          children: h(SyntaxHighlighter, { language, format: false, wrapLongLines: true }, code),
        }),
      );
    });
    inject(DestroyRef).onDestroy(() => {
      dark.onchange = null;
      root.unmount();
    });
  }
}
