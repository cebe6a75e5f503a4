import { Component } from '@angular/core';
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { CareGuide } from './care-guide';

// Among the providers in app.config.ts:
export const hydration = provideClientHydration(withIncrementalHydration());

@Component({
  selector: 'app-care-page',
  imports: [CareGuide],
  template: `
    <h1>Lamp care</h1>
    @defer (on viewport; hydrate on viewport) {
      <app-care-guide />
    } @placeholder {
      <p>Loading…</p>
    }
  `,
})
export class CarePage {}
