import { Router } from 'express';
import { lamps } from './lamps';
import { LanguageCode, Slugs } from './model';
import { posts } from './posts';

type Stored = { slugs: Slugs } & Record<LanguageCode, object>;

export const api = Router();
for (const language of ['en', 'de'] as const) {
  api.use(`/${language}/lamps`, collection(lamps, language));
  api.use(`/${language}/posts`, collection(posts, language));
}
api.use((_req, res) => res.status(404).json({ error: 'Not found' }));

function collection(stored: readonly Stored[], language: LanguageCode): Router {
  const items = stored.map(({ en, de, ...shared }) => ({ ...shared, ...{ en, de }[language] }));
  return Router()
    .get('/', (_req, res) => res.json(items))
    .get('/:slug', (req, res, next) => {
      const item = items.find(({ slugs }) => slugs[language] === req.params.slug);
      return item ? res.json(item) : next();
    });
}
