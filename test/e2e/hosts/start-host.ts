import { provideHttpClient, withFetch } from '@angular/common/http';
import { ApplicationRef, DOCUMENT, type PlatformRef } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { addressHosts } from './apps/addresses';
import { BareModule, SeoModule } from './apps/modules';
import { navigationHosts } from './apps/navigation';
import { plainHosts } from './apps/plain';
import { responseHosts } from './apps/responses';
import { startUpHosts } from './apps/start-up';
import { titleHosts } from './apps/titles';
import type { Choice } from './choice';
import type { Hosts, Providers } from './host';
import { provideJournal } from './journal';
import { provideLibrary } from './library';
import { BarePage, Page } from './pages/page';
import { Root } from './root';
import { translocoHosts } from './transloco/hosts';

const HOSTS: Hosts = {
  ...addressHosts,
  ...navigationHosts,
  ...plainHosts,
  ...responseHosts,
  ...startUpHosts,
  ...titleHosts,
  ...translocoHosts,
};

/** Starts the chosen app, on a server or in a browser. */
export async function startHost(
  { host: name, library, render }: Choice,
  platformRef: PlatformRef,
  ofPlatform: Providers = [],
): Promise<ApplicationRef> {
  const hasLibrary = library !== 'absent';
  const common = [
    ofPlatform,
    provideHttpClient(withFetch()),
    render === 'browser' ? [] : provideClientHydration(),
  ];
  if (name === 'module') {
    const { injector } = await platformRef.bootstrapModule(hasLibrary ? SeoModule : BareModule, {
      applicationProviders: common,
    });
    return injector.get(ApplicationRef);
  }

  const host = HOSTS[name](hasLibrary ? Page : BarePage, hasLibrary);
  if (host.base) {
    platformRef.injector.get(DOCUMENT).querySelector('base')!.setAttribute('href', host.base);
  }
  const providers = [
    common,
    library === 'first' ? provideLibrary(host) : [],
    provideJournal(),
    host.providers,
    library === 'last' ? provideLibrary(host) : [],
  ];
  return bootstrapApplication(host.root ?? Root, { providers }, { platformRef });
}
