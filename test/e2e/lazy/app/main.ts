import {
  ErrorHandler,
  inject,
  NgZone,
  PendingTasks,
  provideAppInitializer,
  provideZoneChangeDetection,
} from '@angular/core';
import { Router } from '@angular/router';
import { SeoMetaService } from 'ngx-seo-head';
import { readSetup } from './setup';
import { start } from './start';

const setup = readSetup(document.cookie);
const handled: string[] = [];
let finishWork: () => void;

/** With zone.js, it is an interval that keeps most such apps from becoming stable. */
function startWork() {
  if (setup.zone) {
    const interval = setInterval(() => undefined, 60_000);
    finishWork = () => clearInterval(interval);
  } else {
    finishWork = inject(PendingTasks).add();
  }
}

start(setup, [
  setup.zone ? provideZoneChangeDetection() : [],
  setup.busy ? provideAppInitializer(startWork) : [],
  {
    provide: ErrorHandler,
    useValue: { handleError: (error: unknown) => handled.push(String(error)) },
  },
]).then((app) => {
  const { injector } = app;
  const zone = injector.get(NgZone);
  window.lazy = {
    app,
    handled,
    seo: injector.get(SeoMetaService),
    navigate: (url) => zone.run(() => injector.get(Router).navigateByUrl(url)),
    finishWork: () => zone.run(finishWork),
  };
}, console.error);
