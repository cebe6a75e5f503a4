import { OverlayContainer } from '@angular/cdk/overlay';
import { ElementRef, inject, Injectable } from '@angular/core';

/** Keeps overlays in the shadow root of the component that provides it, away from the app's CSS. */
@Injectable()
export class ShadowOverlayContainer extends OverlayContainer {
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  override getContainerElement(): HTMLElement {
    return this.#host.shadowRoot!.querySelector<HTMLElement>('.overlays')!;
  }
}
