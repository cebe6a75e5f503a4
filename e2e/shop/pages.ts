import { lamps } from '../../demo/src/api/lamps';
import { posts } from '../../demo/src/api/posts';

export const SITE = 'https://shop.example';

export const INDEXABLE = [
  '/',
  '/lamps',
  ...lamps.map(({ slug }) => `/lamps/${slug}`),
  '/blog',
  ...posts.map(({ slug }) => `/blog/${slug}`),
  '/about',
  '/delivery',
];
export const MISSING = ['/no/such/page', '/lamps/no-such-lamp', '/blog/no-such-post'];
export const ALL = [...INDEXABLE, '/cart', ...MISSING];
