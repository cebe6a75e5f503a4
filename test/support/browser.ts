import { bootstrapApplication } from '@angular/platform-browser';

// Angular looks for the base element once, so all pages share one.
const base = document.createElement('base');

export async function bootstrap(root, providers, html: string, url: string) {
  const page = new DOMParser().parseFromString(html, 'text/html');
  document.replaceChild(document.adoptNode(page.documentElement), document.documentElement);
  base.setAttribute('href', document.querySelector('base').getAttribute('href'));
  document.querySelector('base').replaceWith(base);
  history.replaceState(null, '', url);
  const app = await bootstrapApplication(root, { providers });
  return { app, html: () => document.documentElement.outerHTML };
}
