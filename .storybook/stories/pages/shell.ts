import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

/** Links to a few paths, and the outlet that shows them. */
@Component({
  selector: 'story-shell',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <nav>
      @for (path of paths(); track path) {
        <a
          routerLinkActive
          ariaCurrentWhenActive="page"
          [routerLink]="path"
          [routerLinkActiveOptions]="{ exact: true }"
          >{{ path }}</a
        >
      }
    </nav>
    <router-outlet />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  readonly paths = input.required<string[]>();
}

@Component({
  selector: 'story-plain-page',
  template: '<p>This page has no SEO code. Follow a link to see the head change.</p>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlainPage {}
