import { Blank, view } from '../../../test/support/app';
import { Location } from '@angular/common';
import { RendererFactory2 } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Meta, Title } from '@angular/platform-browser';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { ActivatedRoute, NavigationEnd, provideRouter, Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  LinkService,
  provideSeo,
  provideSeoMeta,
  provideSeoMetaRouting,
  SeoMetaService,
} from 'ngx-seo-head';
import { readHead } from 'ngx-seo-head/testing';
import { BehaviorSubject, of, Subject } from 'rxjs';

beforeAll(() => TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting()));

const config = { '/about': { title: 'About', description: 'Who we are' } };
const fake = (provide, useValue) => ({ provide, useValue });
const setUp = (...providers) => TestBed.configureTestingModule({ providers });
const show = (template) => TestBed.createComponent(view(template)).detectChanges();

it.each([
  ['only navigate', { navigate: jest.fn() }],
  ['only events', { events: new Subject() }],
  [
    'a url and a made-up navigation',
    { url: '/x', events: of({}), getCurrentNavigation: () => ({ extras: {} }) },
  ],
])('works beside a Router with %s, and a Location with only back', async (_, router) => {
  setUp(
    provideSeo({ siteUrl: 'https://shop.example' }),
    provideSeoMetaRouting(),
    fake(Router, router),
    fake(Location, { back: jest.fn() }),
  );
  show('<header appSeo></header><ngx-seo title="Lamp" />');
  await Promise.resolve();
  expect(readHead(document)).toMatchObject({ title: 'Lamp', canonical: 'https://shop.example/' });
});

it('follows the events of a fake Router', async () => {
  const events = new BehaviorSubject(new NavigationEnd(1, '/old', '/about'));
  setUp(provideSeoMeta(config), fake(Router, { events }));
  TestBed.inject(SeoMetaService);
  await Promise.resolve();
  expect(document.title).toBe('About');
  events.next(new NavigationEnd(2, '/other', '/other'));
  expect(document.title).toBe('');
});

it('follows a fake ActivatedRoute’s data as it comes', () => {
  const data = new BehaviorSubject({ seo: { title: 'First' } });
  setUp(fake(ActivatedRoute, { data }));
  show('<header appSeo></header>');
  expect(document.title).toBe('First');
  data.next({ seo: () => ({ title: 'Second' }), robots: 'noindex' });
  expect(readHead(document)).toMatchObject({ title: 'Second', robots: 'noindex' });
  data.next({});
  expect(readHead(document)).toMatchObject({ title: undefined, robots: undefined });
});

it('follows data that a test pushes into a real route', async () => {
  setUp(
    provideRouter([
      { path: '', component: view('<header appSeo></header>'), data: { seo: { title: 'Real' } } },
    ]),
  );
  await RouterTestingHarness.create('/');
  expect(document.title).toBe('Real');
  TestBed.inject(ActivatedRoute).firstChild.data.next({ seo: { title: 'Pushed' } });
  expect(document.title).toBe('Pushed');
});

it('gives a spy for Title each title once, with no router and a spy for Meta', () => {
  const title = { setTitle: jest.fn() };
  setUp(provideSeoMeta(config), fake(Title, title), fake(Meta, { updateTag: jest.fn() }));
  const seo = TestBed.inject(SeoMetaService);
  seo.updateForPath('/about');
  seo.patch({ keywords: 'k' });
  seo.applyRouteMeta({ title: 'Next' });
  expect(title.setTitle.mock.calls).toEqual([['About'], ['Next']]);
});

it('forwards <ngx-seo> and appSeo to a spy for SeoMetaService', () => {
  const seo = { applyRouteMeta: jest.fn() };
  setUp(
    provideSeo(),
    fake(SeoMetaService, seo),
    fake(ActivatedRoute, { data: of({ seo: { title: 'Data' } }) }),
  );
  show('<header appSeo></header><ngx-seo title="Input" />');
  expect(seo.applyRouteMeta.mock.calls.map(([fields]) => fields)).toEqual([
    { title: 'Data' },
    { title: 'Input' },
  ]);
});

it('writes the canonical, robots and hreflang through a Renderer2 that nothing else uses', () => {
  const factory = TestBed.inject(RendererFactory2);
  const real = factory.createRenderer(null, null);
  const made = [];
  jest.spyOn(factory, 'createRenderer').mockImplementation(() => {
    const values = [];
    made.push(values);
    const setAttribute = (element, name, value) => {
      if (/^(rel|name)$/.test(name)) values.push(value);
      real.setAttribute(element, name, value);
    };
    return Object.assign(Object.create(real), { setAttribute });
  });
  TestBed.inject(SeoMetaService).patch({
    keywords: 'k',
    robots: 'noarchive',
    alternates: { de: '/de' },
  });
  TestBed.inject(LinkService).setCanonicalTag('/a');
  expect(made).toEqual([
    ['keywords', 'twitter:card'],
    ['robots', 'alternate', 'canonical'],
  ]);
});

it('sees what is added to a path config after it was provided', async () => {
  const pages = {};
  setUp(provideSeoMeta(pages), provideRouter([{ path: '**', component: Blank }]));
  const harness = await RouterTestingHarness.create('/');
  pages['/a'] = { title: 'A' };
  pages['/b/:id'] = { title: 'B' };
  await harness.navigateByUrl('/a');
  expect(document.title).toBe('A');
  await harness.navigateByUrl('/b/1');
  TestBed.inject(SeoMetaService).refresh();
  expect(document.title).toBe('B');
});
