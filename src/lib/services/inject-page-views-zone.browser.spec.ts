import 'zone.js';
import { Blank, startApp } from '../../../test/support/app';
import { NgZone, provideZoneChangeDetection } from '@angular/core';
import { injectPageViews, provideSeo } from 'ngx-seo-head';
import { ReplaySubject, firstValueFrom, take, toArray } from 'rxjs';

it('lets an app with zone.js become stable while it waits, and tells outside the zone', async () => {
  const views = new ReplaySubject();
  const next = jest.fn((view) => views.next({ ...view, isInZone: NgZone.isInAngularZone() }));
  const app = await startApp({
    providers: [provideZoneChangeDetection(), provideSeo()],
    routes: [
      { path: '', title: 'Home', component: Blank },
      { path: 'a', title: 'A', component: Blank },
    ],
    setUp: () => void injectPageViews().subscribe(next),
  });
  expect([next.mock.calls.length, app.get(NgZone).hasPendingMacrotasks]).toEqual([0, false]);
  await app.get(NgZone).run(() => app.router.navigateByUrl('/a'));
  await app.settle();
  expect([next.mock.calls.length, app.get(NgZone).hasPendingMacrotasks]).toEqual([1, false]);
  expect(await firstValueFrom(views.pipe(take(2), toArray()))).toEqual([
    { url: '/', title: 'Home', isInZone: false },
    { url: '/a', title: 'A', isInZone: false },
  ]);
});
