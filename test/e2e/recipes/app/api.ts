import { Router } from 'express';

const OAK = { title: 'Oak lamp', description: 'Turned.' };
const PAGES: Record<string, number> = { en: 3, de: 2 };

export const api = Router()
  .use(['/api', '/seo', '/wp-json'], (req, res, next) => {
    const state = req.get('X-Api');
    if (state === 'hangs') return;
    if (state === 'fails') return void res.sendStatus(500);
    if (state === 'drops the connection') return void req.socket.destroy();
    if (state !== 'lacks the item') return next();
    // As WordPress does.
    return void (req.baseUrl === '/wp-json' ? res.json([]) : res.sendStatus(404));
  })
  .get(['/api/lamps/oak', '/api/lamp', '/seo/sale'], (_, res) => res.json(OAK))
  .get('/api/lamps/null', (_, res) => res.json(null))
  .get('/api/lamps/down', (_, res) => res.sendStatus(500))
  .get('/api/lamps', (_, res) => res.json([{ ...OAK, slug: 'oak' }]))
  .get('/wp-json/wp/v2/posts', (_, res) =>
    res.json([{ content: { rendered: '' }, yoast_head_json: OAK }]),
  )
  .get('/api/recipes', ({ query: { page, language } }, res) =>
    res.json({
      titles: Number(page) <= PAGES[`${language}`] ? [`Soup ${page}`] : [],
      pages: PAGES,
    }),
  )
  .use('/api', (_, res) => res.sendStatus(404));
