import { startApp } from '../test/support/app';
import { ApplicationRef, createComponent } from '@angular/core';
import { provideSeo } from 'ngx-seo-head';
import {
  provideSeoDevtools,
  SeoOpenGraphPreview,
  SeoSearchPreview,
  SeoXPreview,
} from './public-api';

const providers = [provideSeo({ defaults: { title: 'Shop', image: '/card.png' } })];

test('the inspector adds nothing to what the server renders', async () => {
  const plain = (await startApp({ providers })).document;
  const { document, errors } = await startApp({ providers: [providers, provideSeoDevtools()] });
  expect(document.head.innerHTML).toBe(plain.head.innerHTML);
  expect(document.body.children).toHaveLength(plain.body.children.length);
  expect(errors).toEqual([]);
});

test.each([SeoSearchPreview, SeoOpenGraphPreview, SeoXPreview])(
  'a preview is empty on the server',
  async (preview) => {
    const { get, settle, document, errors } = await startApp({ providers });
    const app = get(ApplicationRef);
    const { hostView, location } = createComponent<unknown>(preview, {
      environmentInjector: app.injector,
    });
    app.attachView(hostView);
    await settle();
    expect(location.nativeElement.children).toHaveLength(0);
    expect(document.head.innerHTML).not.toContain('<style');
    expect(errors).toEqual([]);
  },
);
