import { asServer, startApp, view, watchHead } from '../../../test/support/app';
import { signal } from '@angular/core';
import { provideSeo, withSocialImages } from 'ngx-seo-head';

const fields = signal(undefined);
const routes = [
  { path: '', title: 'Lamp', component: view('<ngx-seo [data]="fields()" />', () => ({ fields })) },
];
const seo = provideSeo(
  { siteUrl: 'https://shop.example', defaults: { image: '/logo.png' } },
  withSocialImages(),
);

describe('a card during hydration', () => {
  it.each([
    { title: 'Oak lamp', description: 'Turned from one piece.' },
    { jsonLd: { '@type': 'Product', name: 'Oak lamp' } },
    { image: '/own.jpg' },
    { status: 404 },
  ])("stays the server's while %j is late, and follows a change", async (late) => {
    fields.set(late);
    const server = await startApp({ routes, providers: [seo, asServer] });
    const [html, image] = [server.html(), server.one('og:image')];
    server.destroy();

    fields.set(undefined);
    const pending = await startApp({ routes, html, providers: [seo] });
    // An error page is let go once the app is stable, in case its cause has passed.
    if (!late.status) expect(pending.one('og:image')).toBe(image);
    const writes = watchHead();
    fields.set(late);
    await pending.settle();
    expect(pending.one('og:image')).toBe(image);
    if (!late.status) expect(writes.take()).toEqual([]);

    fields.set({ ...late, image: undefined, status: undefined, title: 'Ash lamp' });
    await pending.settle();
    expect(pending.one('og:image:alt')).toBe('Ash lamp');
  });
});
