import { lamps } from '../../../demo/src/api/lamps';
import { posts } from '../../../demo/src/api/posts';

export const SITE = 'https://shop.example';

/** The indexable pages, by their English paths. */
export const ENGLISH = [
  '/',
  '/lamps',
  ...lamps.map(({ slug }) => `/lamps/${slug}`),
  '/blog',
  ...posts.map(({ slug }) => `/blog/${slug}`),
  '/about',
  '/delivery',
];
export const INDEXABLE = inBoth(ENGLISH);
export const CARTS = inBoth(['/cart']);
export const MISSING = inBoth(['/no/such/page', '/lamps/no-such-lamp', '/blog/no-such-post']);
export const ALL = [...INDEXABLE, ...CARTS, ...MISSING];

export function german(path: string): string {
  return path === '/' ? '/de' : `/de${path}`;
}

function inBoth(paths: string[]): string[] {
  return [...paths, ...paths.map(german)];
}
