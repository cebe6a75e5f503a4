import { DOCUMENT, isPlatformBrowser } from '@angular/common';
import {
  CSP_NONCE,
  Directive,
  inject,
  input,
  PLATFORM_ID,
  TemplateRef,
  ViewContainerRef,
  type OnInit,
} from '@angular/core';
import { THEME } from './theme';

/**
 * Shows a component's template in a shadow root on its host, and nothing on the server.
 * `ViewEncapsulation.ShadowDom` would not do: Angular copies the styles of the app's components
 * into its shadow roots, and on the server it writes their styles in the head.
 */
@Directive({ selector: '[ngxSeoIsolated]' })
export class Isolated implements OnInit {
  readonly #document = inject(DOCUMENT);
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #isBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  readonly #template = inject(TemplateRef);
  readonly #container = inject(ViewContainerRef);

  /** The component's CSS. */
  readonly ngxSeoIsolated = input.required<string>();

  ngOnInit(): void {
    if (!this.#isBrowser) return;
    const style = this.#document.createElement('style');
    if (this.#nonce) style.setAttribute('nonce', this.#nonce);
    style.textContent = THEME + this.ngxSeoIsolated();

    const root = this.#document.createElement('div');
    root.className = 'root';
    root.lang = 'en';
    root.append(...this.#container.createEmbeddedView(this.#template).rootNodes);

    const host: HTMLElement = this.#container.element.nativeElement.parentElement;
    (host.shadowRoot ?? host.attachShadow({ mode: 'open' })).replaceChildren(style, root);
  }
}
