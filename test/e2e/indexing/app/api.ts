import { Router } from 'express';
import { GUIDES, LAMPS, STORES } from './content';

/** About 3 MB as JSON. */
const BULBS = Array.from({ length: 3000 }, (_, index) => ({
  name: `Filament bulb no. ${index + 1}, dimmable`,
  dataSheet: 'Rated for 15,000 hours. '.repeat(40),
}));

export const api = Router()
  .get('/lamps', (_, res) => res.json(LAMPS))
  .get('/lamps/:slug', ({ params }, res, next) => {
    const lamp = LAMPS.find(({ slug }) => slug === params.slug);
    return lamp ? res.json(lamp) : next();
  })
  .get('/guide', ({ query }, res, next) => {
    const guide = GUIDES[`${query['path']}`];
    return guide ? res.json(guide) : next();
  })
  .get('/stores', (_, res) => res.json(STORES))
  .get('/bulbs', ({ query }, res) => res.json(BULBS.slice(0, Number(query['limit'] ?? Infinity))))
  .use((_, res) => res.sendStatus(404));
