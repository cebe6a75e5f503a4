import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { RESPONSE_INIT } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { provideSeo, withSchemaGraph } from 'ngx-seo-head';
import { readHead } from 'ngx-seo-head/testing';
import { routes } from './routes';

/** Opens the oak lamp's page, while the API answers with `status`. */
async function open(status: number) {
  const response: ResponseInit = { status: 200 };
  TestBed.configureTestingModule({
    providers: [
      provideRouter(routes, withComponentInputBinding()),
      provideHttpClient(),
      provideHttpClientTesting(),
      provideSeo(
        { siteUrl: 'https://shop.example' },
        withSchemaGraph({ owner: { '@type': 'Organization', name: 'Shop' } }),
      ),
      { provide: RESPONSE_INIT, useValue: response },
    ],
  });
  const { fixture } = await RouterTestingHarness.create('/lamps/oak');
  TestBed.tick();
  TestBed.inject(HttpTestingController)
    .expectOne('/api/lamps/oak')
    .flush({ title: 'Oak lamp' }, { status, statusText: 'From the test' });
  await fixture.whenStable();
  fixture.detectChanges();
  return { status: response.status, head: readHead(document) };
}

it('describes the lamp', async () => {
  const { status, head } = await open(200);
  expect([status, head.title]).toEqual([200, 'Oak lamp']);

  const [script] = head.jsonLd as { '@graph': Record<string, unknown>[] }[];
  const page = script['@graph'].find((node) => node['@type'] === 'WebPage');
  expect(page?.['url']).toBe('https://shop.example/lamps/oak');
});

it('answers 503, and stays indexable, while the API is down', async () => {
  const { status, head } = await open(500);
  expect([status, head.robots]).toEqual([503, undefined]);
});
