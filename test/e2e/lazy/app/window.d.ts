import type { ApplicationRef } from '@angular/core';
import type { SeoMetaService } from 'ngx-seo-head';

declare global {
  interface Window {
    /** Set once the app has started. */
    lazy: {
      app: ApplicationRef;
      seo: SeoMetaService;
      /** What `ErrorHandler` was told. */
      handled: string[];
      navigate(url: string): Promise<boolean>;
      /** Lets a `busy` app become stable. */
      finishWork(): void;
    };
  }
}
