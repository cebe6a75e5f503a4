import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { loadOne } from '../catalogue';
import { ErrorPage } from '../pages/error-page';
import { Picture } from '../picture';
import { text } from '../text';

/** Prerendered at build time, with the fields that `<ngx-seo>` gets from the API. */
@Component({
  selector: 'app-post-page',
  imports: [DatePipe, ErrorPage, Picture, RouterLink, SeoComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (resource.error(); as error) {
      <app-error-page [error]="error" />
    } @else if (resource.value(); as post) {
      <ngx-seo
        [title]="post.title"
        [description]="post.summary"
        [image]="post.image"
        [authors]="text.site.name"
        [article]="{ publishedTime: post.published, tags: post.tags }"
        ogType="article"
      />

      <article class="post">
        <p class="eyebrow">
          {{ text.site.name }} ·
          <time [attr.datetime]="post.published">{{ post.published | date: 'd MMMM y' }}</time>
        </p>
        <h1>{{ post.title }}</h1>
        <p class="lead">{{ post.summary }}</p>
        <app-picture [of]="post" priority />
        @for (paragraph of post.paragraphs; track $index) {
          <p>{{ paragraph }}</p>
        }
        <a class="button" routerLink="/blog">{{ text.blog.back }}</a>
      </article>
    }
  `,
})
export class PostPage {
  readonly slug = input.required<string>();

  protected readonly text = text;
  protected readonly resource = loadOne('posts', this.slug);
}
