import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';
import { provideSeoDevtools } from 'ngx-seo-head/devtools';
import { asServer, startApp } from './app';

const defaults = { title: 'Shop', description: 'Lamps', image: '/card.png' };

/** The providers of a site whose head breaks no rule. */
export const site = (options = {}, ...features) => [
  provideSeo({ siteUrl: 'https://shop.example', defaults, ...options }, ...features),
  provideSeoMetaRouting(),
];

/** The HTML that a server sends for this app. */
export async function render({ providers = site(), ...options }) {
  const server = await startApp({ ...options, providers: [asServer, providers] });
  server.document.querySelector('app-root').setAttribute('ng-server-context', 'ssr');
  const html = server.html();
  server.destroy();
  return html;
}

/** All elements of a tree, those of its shadow roots too. */
const elementsOf = (root): HTMLElement[] =>
  [...root.querySelectorAll('*')].flatMap((it) => [
    it,
    ...(it.shadowRoot ? elementsOf(it.shadowRoot) : []),
  ]);

/** Starts an app in jsdom, and reads its inspector as a developer would. */
export async function inspect({ providers = site(), ...options }) {
  // jsdom loads no image.
  jest.spyOn(HTMLImageElement.prototype, 'src', 'set').mockImplementation(function () {
    setTimeout(() => this.dispatchEvent(new Event('load')));
  });
  const app = await startApp({ ...options, providers: [providers, provideSeoDevtools()] });
  const find = (selector) => elementsOf(document).filter((it) => it.matches(selector));
  const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
  const showFindings = async () => {
    if (find('#Findings').length) return;
    for (const selector of ['[aria-haspopup=dialog]', '#Findings']) {
      find(selector)[0].click();
      await app.settle();
    }
  };
  /** Waits until a page that stands still has been checked. */
  const rest = async () => {
    await new Promise((resolve) => setTimeout(resolve, 400));
    await app.settle();
  };
  await rest();
  return {
    app,
    rest,
    label: () => find('[aria-haspopup=dialog]')[0].getAttribute('aria-label'),
    /** Each as its rule, its source and its message. */
    async findings(rule = '') {
      await showFindings();
      return find('li:has(> .message)')
        .map((it) => [...it.querySelectorAll('.heading code, .source, .message')].map(textOf))
        .map((parts) => parts.join(' | '))
        .filter((text) => text.startsWith(rule));
    },
    /** All that the Findings tab says. */
    async text() {
      await showFindings();
      return textOf(find('ngx-seo-finding-list')[0].shadowRoot.querySelector('.root'));
    },
  };
}
