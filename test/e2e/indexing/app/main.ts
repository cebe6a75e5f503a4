import { bootstrapApplication } from '@angular/platform-browser';
import { App, providersOf } from './app';
import { releaseNamed } from './release';

const release = releaseNamed(/\brelease=([\w-]+)/.exec(document.cookie)?.[1]);

bootstrapApplication(App, { providers: providersOf(release) }).catch(console.error);
