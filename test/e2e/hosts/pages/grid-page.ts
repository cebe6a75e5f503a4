import { Component } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';

@Component({
  selector: 'app-grid-page',
  imports: [SeoComponent],
  template: `
    <main class="grid">
      <div>One</div>
      <ngx-seo title="Grid" [jsonLd]="{ '@type': 'Thing', name: 'Grid' }" />
      <div>Two</div>
    </main>
  `,
})
export class GridPage {}
