import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { loadAll } from '../catalogue';
import { Language } from '../language';
import { PostGrid } from './post-grid';

/** Its head comes from the route's `title` and `data.seo`. */
@Component({
  selector: 'app-blog-page',
  imports: [PostGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>{{ text().blog.title }}</h1>
    <p class="lead">{{ text().blog.description }}</p>
    <app-post-grid [posts]="posts()" />
  `,
})
export class BlogPage {
  protected readonly text = inject(Language).text;
  protected readonly posts = loadAll('posts');
}
