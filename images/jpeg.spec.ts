import { cardPage, imageHandlerOf, photoTemplate, VERSION } from '../test/support/cards';
import { Canvas } from './canvas';

const named = (extension) => ({
  '/lamp': cardPage(`/social/lamp.${extension}`, 'Lamp'),
  '/desk': cardPage(`/social/desk.${extension}`, 'Desk'),
});

describe('a card with a photo', () => {
  it('is reported once as a PNG, with the cure', async () => {
    const { png, errors } = imageHandlerOf(named('png'), { template: photoTemplate });
    for (const name of ['lamp', 'desk'])
      expect((await png(`/social/${name}.png`)).length).toBeGreaterThan(1_000_000);
    expect(errors).toEqual([
      expect.stringMatching(/\/lamp .*300 kB.*withSocialImages\({ format: 'jpeg' }\)/),
    ]);
  });

  it('is under 300 kB as a JPEG of 1200 × 630', async () => {
    const { get, errors } = imageHandlerOf(named('jpg'), { template: photoTemplate });
    const response = await get(`/social/lamp.jpg?v=${VERSION}`);
    const src = Buffer.from(await response.arrayBuffer());
    expect([response.headers.get('content-type'), src.toString('hex', 0, 3), errors]).toEqual([
      'image/jpeg',
      'ffd8ff',
      [],
    ]);
    expect(src.length).toBeLessThan(300_000);
    const { width, height } = await (await Canvas.open()).measure({ type: 'image', src });
    expect([width, height]).toEqual([1200, 630]);
  });
});

describe('a .jpg in /social', () => {
  it("is the app's own where it has no `v`, or where no page names it as its card", async () => {
    const { get, errors } = imageHandlerOf({
      ...named('png'),
      '/shelf': cardPage('/social/shelf.jpg', 'Shelf'),
      '*': () => new Response('', { status: 404 }),
    });
    for (const path of [
      'shelf.jpg',
      'shelf.jpg?v=2',
      `lamp.jpg?v=${VERSION}`,
      `a.jpg?v=${VERSION}`,
    ])
      expect(await get(`/social/${path}`)).toBeNull();
    expect(errors).toEqual([]);
  });

  it('leaves the PNG that was shared before the format changed', async () => {
    const { get } = imageHandlerOf(named('jpg'));
    await get(`/social/lamp.jpg?v=${VERSION}`);
    const response = await get(`/social/lamp.png?v=${VERSION}`);
    expect(response.headers.get('cache-control')).toBe('public, max-age=60');
    expect(Buffer.from(await response.arrayBuffer()).toString('latin1', 1, 4)).toBe('PNG');
  });
});
