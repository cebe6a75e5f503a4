import { Blank, startApp, view } from '../../../test/support/app';
import { Component } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { SeoDirective } from 'ngx-seo-head';
import { BehaviorSubject } from 'rxjs';

const data = { seo: { title: 'Post', jsonLd: { '@type': 'Article' } }, robots: 'noindex' };

it('applies a lazy child route’s data from the shell', async () => {
  const app = await startApp({
    shell: '<header appSeo></header><router-outlet />',
    routes: [{ path: 'blog', loadChildren: async () => [{ path: ':id', component: Blank, data }] }],
    url: '/blog/1',
  });
  expect([app.one('title'), app.one('robots')]).toEqual(['Post', 'noindex']);
});

it('applies the data once from any number of headers, and only on pages that have one', async () => {
  const Hosting = Component({ template: '', hostDirectives: [SeoDirective] })(class {});
  const app = await startApp({
    routes: [
      { path: '', component: Blank, data },
      { path: 'two', component: view('<header appSeo></header><footer appSeo></footer>'), data },
      { path: 'host', component: Hosting, data },
    ],
  });
  const counts = [];
  for (const url of ['/two', '/', '/host']) {
    await app.router.navigateByUrl(url);
    counts.push(app.head().jsonLd.length);
  }
  expect(counts).toEqual([1, 0, 1]);
});

it('follows the data of a stand-in ActivatedRoute', async () => {
  const data$ = new BehaviorSubject({});
  const app = await startApp({
    shell: '<header appSeo></header>',
    providers: [{ provide: ActivatedRoute, useValue: { data: data$ } }],
  });
  data$.next(data);
  await app.settle();
  expect([app.one('title'), app.one('robots')]).toEqual(['Post', 'noindex']);
});
