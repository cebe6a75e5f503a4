import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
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
  `,
})
export class TextPage {}
