import { Blank, startApp, view } from '../../../test/support/app';
import { inject } from '@angular/core';
import { Meta } from '@angular/platform-browser';
import { ActivatedRoute } from '@angular/router';
import { provideSeo } from 'ngx-seo-head';

const providers = [provideSeo({ defaults: { description: 'Lamps' } })];

it('keeps the description that a reused old page sets again, and only where it does', async () => {
  const Item = view('', (meta = inject(Meta)) => {
    inject(ActivatedRoute).params.subscribe(
      ({ id }) => id < 3 && meta.updateTag({ name: 'description', content: 'An item' }),
    );
  });
  const app = await startApp({
    providers,
    url: '/item/1',
    routes: [{ path: 'item/:id', component: Item }],
  });
  const seen = [app.one('description')];
  for (const url of ['/item/2', '/item/3']) {
    await app.go(url);
    seen.push(app.one('description'));
  }
  expect(seen).toEqual(['An item', 'An item', 'Lamps']);
});

it('puts back a tag that a page removes long after it was left', async () => {
  const app = await startApp({ providers, routes: [{ path: '', component: Blank }] });
  app.get(Meta).removeTag('name=description');
  await app.settle();
  expect(app.one('description')).toBe('Lamps');
});

it('gives up on code that undoes each of its writes', async () => {
  const app = await startApp({ providers, routes: [{ path: '', component: Blank }] });
  const remove = jest.fn(() => app.get(Meta).removeTag('name=description'));
  const observer = new MutationObserver(remove);
  observer.observe(document.head, { childList: true });
  remove();
  await app.settle();
  const count = remove.mock.calls.length;
  await new Promise((resolve) => setTimeout(resolve, 50));
  observer.disconnect();
  expect(remove).toHaveBeenCalledTimes(count);
});
