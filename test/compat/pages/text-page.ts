import { Component, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { SeoDirective } from 'ngx-seo-head';

@Component({
  selector: 'app-text-page',
  imports: [RouterLink, SeoDirective],
  template: `
    <header appSeo>
      <a routerLink="/about">About</a>
      <a routerLink="/shelf/7">Shelf</a>
      <a routerLink="/lamp">Lamp</a>
      <a routerLink="/tools">Tools</a>
    </header>
    <p>This is the text of the page at /{{ path }}.</p>
  `,
})
export class TextPage {
  protected readonly path = inject(ActivatedRoute).snapshot.url.join('/');
}
