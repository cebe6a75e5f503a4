import { bootstrapApplication } from '@angular/platform-browser';
import {
  INITIAL_CONFIG,
  platformServer,
  PlatformState,
  provideServerRendering,
} from '@angular/platform-server';

export async function bootstrap(root, providers, document: string, url: string) {
  const platformRef = platformServer([
    { provide: INITIAL_CONFIG, useValue: { document, url: `http://localhost${url}` } },
  ]);
  const config = { providers: [provideServerRendering(), providers] };
  const app = await bootstrapApplication(root, config, { platformRef });
  return { app, html: () => platformRef.injector.get(PlatformState).renderToString() };
}
