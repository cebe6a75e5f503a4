import { CSP_NONCE, REQUEST, REQUEST_CONTEXT } from '@angular/core';
import type { BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { readSetup } from './setup';
import { start } from './start';

export default function bootstrap(context: BootstrapContext) {
  const { injector } = context.platformRef;
  const cookies = injector.get(REQUEST, null)?.headers.get('cookie');
  const given = injector.get(REQUEST_CONTEXT, null) as { nonce?: string } | null;
  const providers = [
    provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Server }])),
    { provide: CSP_NONCE, useValue: given?.nonce },
  ];
  return start(readSetup(cookies), providers, context);
}
