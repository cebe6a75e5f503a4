import { platformBrowser } from '@angular/platform-browser';
import { Router } from '@angular/router';
import { readChoice } from './choice';
import { JOURNAL } from './journal';
import { startHost } from './start-host';

const choice = readChoice(document.cookie);
// Ionic is for the browser alone, and brings zone.js, which the other hosts do without.
const started =
  choice.host === 'ionic'
    ? import('./ionic/start-ionic').then(({ startIonic }) => startIonic())
    : startHost(choice, platformBrowser());

started.then((app) => {
  const { injector } = app;
  window.host = { app, journal: injector.get(JOURNAL), router: () => injector.get(Router) };
}, console.error);
