import { PrerenderFallback, RenderMode, ServerRoute } from '@angular/ssr';
import { posts } from '../api/posts';

export const serverRoutes: ServerRoute[] = [
  ...['', 'about', 'delivery', 'blog', 'de', 'de/about', 'de/delivery', 'de/blog'].map(
    (path): ServerRoute => ({ path, renderMode: RenderMode.Prerender }),
  ),
  ...['blog/:slug', 'de/blog/:slug'].map((path): ServerRoute => ({
    path,
    renderMode: RenderMode.Prerender,
    getPrerenderParams: async () => posts.map(({ slug }) => ({ slug })),
    // An unknown post is rendered on request, so that it can answer 404.
    fallback: PrerenderFallback.Server,
  })),
  { path: '**', renderMode: RenderMode.Server },
];
