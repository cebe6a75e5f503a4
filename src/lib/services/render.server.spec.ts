import { indexHtml, view } from '../../../test/support/app';
import { inject, REQUEST_CONTEXT, resource, RESPONSE_INIT } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { ActivatedRoute, provideRouter } from '@angular/router';
import { provideSeo, SeoMetaService } from 'ngx-seo-head';
import { parseHead } from '../../../test/support/parse-head';

const Root = view('<router-outlet />', undefined, 'app-root');
const Item = view('<ngx-seo [data]="item.value()" />', () => {
  const id = +inject(ActivatedRoute).snapshot.params.id;
  inject(SeoMetaService).patch({ keywords: `k${id}` });
  const loader = async () => {
    await new Promise((resolve) => setTimeout(resolve, (id * 37) % 50));
    return id === 404 ? { status: 404 } : { title: `Item ${id}`, jsonLd: { id } };
  };
  return { item: resource({ loader }) };
});
const providers = [
  provideServerRendering(),
  provideRouter([{ path: ':id', component: Item }]),
  provideSeo(() => ({ siteUrl: `https://${inject(REQUEST_CONTEXT)}.example` })),
];

async function render(id, response = {}) {
  const html = await renderApplication(
    (context) => bootstrapApplication(Root, { providers }, context),
    {
      document: indexHtml(),
      url: `/${id}`,
      platformProviders: [
        { provide: REQUEST_CONTEXT, useValue: `site${id}` },
        { provide: RESPONSE_INIT, useValue: response },
      ],
    },
  );
  return parseHead(html);
}

it('gives each of 200 overlapping renders only its own tags, slow data included', async () => {
  const ids = Array.from({ length: 200 }, (_, id) => id);
  const heads = await Promise.all(ids.map((id) => render(id)));
  expect(
    heads.map(({ one, jsonLd }) => [
      one('title'),
      one('keywords'),
      one('canonical'),
      jsonLd.map(({ id }) => id),
    ]),
  ).toEqual(ids.map((id) => [`Item ${id}`, `k${id}`, `https://site${id}.example/${id}`, [id]]));
});

it('sets the response’s status from late data, and leaves it alone otherwise', async () => {
  const [missing, found] = [{ status: 200 }, { status: 203 }];
  expect((await render(404, missing)).one('robots')).toBe('noindex');
  await render(1, found);
  expect([missing.status, found.status]).toEqual([404, 203]);
});
