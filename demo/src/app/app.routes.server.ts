import { PrerenderFallback, RenderMode, ServerRoute } from '@angular/ssr';
import { posts } from '../api/posts';

export const serverRoutes: ServerRoute[] = [
  { path: '', renderMode: RenderMode.Prerender },
  { path: 'about', renderMode: RenderMode.Prerender },
  { path: 'delivery', renderMode: RenderMode.Prerender },
  { path: 'blog', renderMode: RenderMode.Prerender },
  {
    path: 'blog/:slug',
    renderMode: RenderMode.Prerender,
    getPrerenderParams: async () => posts.map(({ slug }) => ({ slug })),
    // An unknown post is rendered on request, so that it can answer 404.
    fallback: PrerenderFallback.Server,
  },
  { path: '**', renderMode: RenderMode.Server },
];
