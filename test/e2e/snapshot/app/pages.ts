import { Component, inject, PendingTasks, signal, type OnDestroy } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { RouterLink } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';

@Component({ selector: 'app-blank', template: '' })
export class Blank {}

@Component({
  selector: 'app-home',
  imports: [RouterLink, SeoComponent],
  template: `
    <ngx-seo title="Home" description="Lamps for every room." />
    @for (path of paths; track path) {
      <a [routerLink]="path">{{ path }}</a>
    }
    <a href="prices.txt">Prices</a>
    @if (hasCatchAll) {
      <a href="/auth/start">Sign in</a>
      <a href="/sitemap.xml">Sitemap</a>
      <a routerLink="account/login">Log in</a>
    }
  `,
})
export class Home {
  protected readonly hasCatchAll = document.documentElement.dataset['kind'] === 'catch-all';
  protected readonly paths = ['lamps', 'lights', 'plain', 'old', 'slow', 'עברית', 'account', 'no'];
}

/** Written before the library, and sets its tags a moment late. */
@Component({
  selector: 'app-old',
  imports: [RouterLink],
  template: '<a routerLink="/plain">On</a>',
})
export class Old implements OnDestroy {
  readonly #meta = inject(Meta);

  constructor() {
    const title = inject(Title);
    setTimeout(() => {
      title.setTitle(`Old, visit ${localStorage.getItem('visits')}`);
      this.#meta.updateTag({ name: 'description', content: 'An old page.' });
      this.#meta.addTag({ name: 'keywords', content: 'old' });
    }, 200);
  }

  ngOnDestroy(): void {
    this.#meta.removeTag('name=keywords');
  }
}

/** Its title comes from work that only Angular knows of. */
@Component({
  selector: 'app-slow',
  imports: [SeoComponent],
  template: '<ngx-seo [title]="title()" />',
})
export class Slow {
  protected readonly title = signal('Loading');

  constructor() {
    const done = inject(PendingTasks).add();
    AbortSignal.timeout(600).onabort = () => {
      this.title.set('Slow');
      done();
    };
  }
}

/** Does all that a snapshot must neither fetch nor keep. */
@Component({
  selector: 'app-noisy',
  template: '<img src="/api/pixel" alt="" /><iframe title="Empty"></iframe>',
})
export class Noisy {
  constructor() {
    navigator.sendBeacon('/api/beacon');
    void fetch('/api/kept-alive', { keepalive: true });
    void fetch(`${document.documentElement.dataset['api']}/api/lamps`)
      .then((response) => response.json())
      .then(({ length }) => (document.title = `${length} lamps, visit ${localStorage['visits']}`));
    document.head.insertAdjacentHTML(
      'beforeend',
      `<style>p { color: red }</style><script>noisy()</script><meta name="csrf-token" content="noisy">
       <link rel="preconnect" href="/noisy"><link rel="me" href="/me" onload="noisy()">`,
    );
    setTimeout(() => {
      throw new Error('A widget broke.');
    });
  }
}

@Component({ selector: 'app-restless', template: '' })
export class Restless {
  constructor() {
    const tick = () => ((document.title = `${Date.now()}`), setTimeout(tick, 100));
    tick();
  }
}

/** Its title lists what the tab remembers. It then stores all that it can, also as it is left. */
@Component({ selector: 'app-hoarder', template: '' })
export class Hoarder {
  constructor() {
    void this.#hoard().finally(inject(PendingTasks).add());
  }

  async #hoard(): Promise<void> {
    const files = await navigator.storage.getDirectory();
    const api = `${document.documentElement.dataset['api']}/api/cookie`;
    const memory = {
      cookie: document.cookie,
      apiCookie: await (await fetch(api, { credentials: 'include' })).text(),
      local: localStorage['kept'],
      session: sessionStorage['kept'],
      name: window.name,
      history: history.length > 2 || history.state?.kept || document.referrer,
      database: (await indexedDB.databases()).length,
      cache: await caches.has('kept'),
      file: await files.getFileHandle('kept').catch(() => undefined),
    };
    const remembered = Object.entries(memory).flatMap(([name, value]) => (value ? name : []));
    document.title = `Remembers ${remembered.join() || 'nothing'}`;

    await Promise.all([caches.open('kept'), files.getFileHandle('kept', { create: true })]);
    history.pushState({ kept: true }, '');
    const keep = () => {
      document.cookie = 'kept=yes; path=/';
      localStorage['kept'] = sessionStorage['kept'] = window.name = 'yes';
      indexedDB.open('kept');
    };
    keep();
    addEventListener('pagehide', keep);
  }
}

/** Its title is a text that Angular does not know it is waiting for. */
@Component({ selector: 'app-letter', template: '' })
export class Letter {
  constructor() {
    document.title = 'Loading';
    void fetch(`/api${location.pathname}`)
      .then((response) => response.text())
      .then((text) => (document.title = text));
  }
}
