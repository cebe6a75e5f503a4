// What apps get wrong. Each works for a visitor.
import { HttpClient } from '@angular/common/http';
import { afterNextRender, Component, inject, signal } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { CareGuide } from '../../../../docs/examples/indexing/care-guide';

@Component({
  imports: [CareGuide],
  template: `
    <h1>Lamp care</h1>
    @defer (on viewport) {
      <app-care-guide />
    } @placeholder {
      <p>Loading…</p>
    }
  `,
})
export class DeferredCarePage {}

@Component({
  template: `
    <h1>Our stores</h1>
    @for (store of stores(); track store) {
      <p>{{ store }}</p>
    } @empty {
      <svg role="progressbar" aria-label="Loading" viewBox="0 0 40 40" width="40">
        <circle cx="20" cy="20" r="16" />
      </svg>
    }
  `,
})
export class BrowserStoresPage {
  protected readonly stores = signal<string[]>([]);

  constructor() {
    const http = inject(HttpClient);
    afterNextRender(() => http.get<string[]>('/api/stores').subscribe(this.stores.set));
  }
}

/** It sets no status. */
@Component({
  imports: [RouterLink],
  template: `
    <h1>Not found</h1>
    <p>Sorry, we could not find {{ url }}. It may have moved, or the link may be wrong.</p>
    <a routerLink="/">Back to the shop</a>
  `,
})
export class NotFoundPage {
  protected readonly url = inject(Router).url;
}

@Component({
  template: `
    <a role="link" tabindex="0" (click)="open()" (keydown.enter)="open()">See all lamps</a>
  `,
})
export class ClickLink {
  private readonly router = inject(Router);

  protected open() {
    void this.router.navigateByUrl('/lamps');
  }
}

@Component({ imports: [RouterLink], template: '<div routerLink="/lamps">See all lamps</div>' })
export class DivLink {}

@Component({
  imports: [RouterLink],
  template: '<button routerLink="/lamps">See all lamps</button>',
})
export class ButtonLink {}

/** The lamps have moved twice since. */
@Component({ imports: [RouterLink], template: '<a routerLink="/catalogue">See all lamps</a>' })
export class OldLink {}
