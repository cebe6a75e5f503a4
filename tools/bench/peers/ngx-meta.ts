import { inject } from '@angular/core';
import { NgxMetaService } from '@davidlj95/ngx-meta/core';
import { provideNgxMetaRouting } from '@davidlj95/ngx-meta/routing';
import { start } from '../apps/harness';
import { providers, values } from './ngx-meta-setup';

start({
  providers: [providers, provideNgxMetaRouting()],
  steps: () => {
    const meta = inject(NgxMetaService);
    return { update: (n) => meta.set(values(n)) };
  },
});
