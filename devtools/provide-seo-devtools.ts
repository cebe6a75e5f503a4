import { DOCUMENT, isPlatformBrowser } from '@angular/common';
import {
  APP_BOOTSTRAP_LISTENER,
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  inject,
  makeEnvironmentProviders,
  PLATFORM_ID,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { Launcher } from './inspector/launcher';
import { ServerResponse } from './inspector/server-response';

declare const ngDevMode: unknown;

/** Adds a button that opens the head inspector. The inspector is left out of production builds. */
export function provideSeoDevtools(): EnvironmentProviders {
  return makeEnvironmentProviders(
    typeof ngDevMode === 'undefined' || ngDevMode
      ? [
          provideEnvironmentInitializer(keepResponse),
          { provide: APP_BOOTSTRAP_LISTENER, useFactory: showLauncher, multi: true },
        ]
      : [],
  );
}

/** Reads the server's HTML before the app renders over it. */
function keepResponse(): void {
  if (isPlatformBrowser(inject(PLATFORM_ID))) inject(ServerResponse);
}

/** Waits for the bootstrap, as the head's options may need what the app's initializers load. */
function showLauncher(): () => void {
  const environmentInjector = inject(EnvironmentInjector);
  const document = inject(DOCUMENT);
  let isDue = isPlatformBrowser(inject(PLATFORM_ID));

  return () => {
    // The listener runs for each root component.
    if (!isDue) return;
    isDue = false;
    const launcher = createComponent(Launcher, { environmentInjector });
    const element: HTMLElement = launcher.location.nativeElement;
    document.body.appendChild(element);
    environmentInjector.get(ApplicationRef).attachView(launcher.hostView);
    launcher.onDestroy(() => element.remove());
  };
}
