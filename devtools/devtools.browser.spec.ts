import { startApp } from '../test/support/app';
import { ApplicationRef, createComponent, CSP_NONCE, provideAppInitializer } from '@angular/core';
import { provideSeo } from 'ngx-seo-head';
import { resolveHead } from 'ngx-seo-head/core';
import {
  provideSeoDevtools,
  SeoOpenGraphPreview,
  SeoSearchPreview,
  SeoXPreview,
} from './public-api';

async function show(preview, tags = undefined, providers = []) {
  const app = await startApp({ providers });
  const { injector } = app.get(ApplicationRef);
  const component = createComponent(preview, { environmentInjector: injector });
  component.setInput('tags', tags);
  app.get(ApplicationRef).attachView(component.hostView);
  await app.settle();
  const shadow: ShadowRoot = component.location.nativeElement.shadowRoot;
  return { app, component, shadow, text: () => shadow.querySelector('.root').textContent };
}

describe.each([
  ['search', SeoSearchPreview],
  ['Open Graph', SeoOpenGraphPreview],
  ['X', SeoXPreview],
])('the %s preview', (_, preview) => {
  test('shows the given tags as text, and the live head once they are gone', async () => {
    const { app, component, text } = await show(preview, resolveHead({ title: '<b>Draft</b>' }));
    app.seo.patch({ title: 'Live' });
    await app.settle();
    expect(text()).toContain('<b>Draft</b>');
    component.setInput('tags', null);
    await app.settle();
    expect(text()).toContain('Live');
    expect(app.errors).toEqual([]);
  });

  test('says what is missing from an empty head', async () => {
    expect((await show(preview, [])).text()).toContain('No title');
  });

  test("keeps its styles out of the head, and gives them the app's nonce", async () => {
    const { shadow } = await show(preview, [], [{ provide: CSP_NONCE, useValue: 'abc' }]);
    expect(shadow.querySelector('style').getAttribute('nonce')).toBe('abc');
    expect(document.head.querySelector('style')).toBeNull();
  });
});

test('each card reads its own tags first', async () => {
  const tags = resolveHead({ title: 'Page', ogTitle: 'Graph', twitterTitle: 'Card' });
  expect((await show(SeoOpenGraphPreview, tags)).text()).toContain('Graph');
  expect((await show(SeoXPreview, tags)).text()).toContain('Card');
});

test('the button waits for the initializers, and leaves with the app', async () => {
  let title: string;
  const load = () => new Promise((resolve) => setTimeout(resolve, 30)).then(() => (title = 'Shop'));
  const app = await startApp({
    providers: [
      provideSeoDevtools(),
      provideAppInitializer(load),
      provideSeo(() => ({ defaults: { title } })),
    ],
  });
  expect(document.title).toBe('Shop');
  expect(document.querySelectorAll('ngx-seo-devtools')).toHaveLength(1);
  app.destroy();
  expect(document.querySelector('ngx-seo-devtools')).toBeNull();
});
