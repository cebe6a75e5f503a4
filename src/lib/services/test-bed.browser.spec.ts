import { Blank, view } from '../../../test/support/app';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { readHead } from 'ngx-seo-head/testing';

beforeAll(() => TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting()));

it('has written the head once a fixture has detected changes, and leaves none for the next test', () => {
  const before = document.head.innerHTML;
  TestBed.createComponent(view('<ngx-seo title="Lamp" locale="de" />')).detectChanges();
  expect(readHead(document)).toMatchObject({ title: 'Lamp', og: { title: 'Lamp' } });
  TestBed.resetTestingModule();
  expect([document.head.innerHTML, document.documentElement.lang]).toEqual([before, '']);
});

it('has written the head once a RouterTestingHarness has navigated', async () => {
  const routes = [
    { path: 'a', component: view('<ngx-seo title="A" />') },
    { path: 'b', component: Blank },
  ];
  TestBed.configureTestingModule({ providers: [provideRouter(routes)] });
  const harness = await RouterTestingHarness.create('/a');
  expect(readHead(document).title).toBe('A');
  await harness.navigateByUrl('/b');
  expect(readHead(document).title).toBeUndefined();
});
