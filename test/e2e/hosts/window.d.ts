import type { ApplicationRef } from '@angular/core';
import type { Router } from '@angular/router';

declare global {
  interface Window {
    /** Set once the host has started. Calling `router` creates it, if nothing else has. */
    host: { app: ApplicationRef; journal: string[]; router(): Router };
  }
}
