import { Router } from 'express';
import { lamps } from './lamps';
import { posts } from './posts';

export const api = Router().use('/lamps', collection(lamps)).use('/posts', collection(posts));

function collection(items: readonly { slug: string }[]): Router {
  return Router()
    .get('/', (_req, res) => res.json(items))
    .get('/:slug', (req, res) => {
      const item = items.find(({ slug }) => slug === req.params.slug);
      return item ? res.json(item) : res.status(404).json({ error: 'Not found' });
    });
}
