import {
  ErrorHandler,
  inject,
  Injectable,
  InjectionToken,
  provideAppInitializer,
  REQUEST_CONTEXT,
} from '@angular/core';
import { EventType, Router, ROUTES } from '@angular/router';

export interface RequestContext {
  journal: string[];
  /** Takes the place of what the head of `index.html` holds. */
  head?: string;
}

/** All that an app does, in order. The router's parts begin their entries with `create`. */
export const JOURNAL = new InjectionToken<string[]>('JOURNAL', {
  factory: () => (inject(REQUEST_CONTEXT) as RequestContext | null)?.journal ?? [],
});

export function note(entry: string) {
  inject(JOURNAL).push(entry);
}

export function delay(milliseconds: number) {
  return new Promise<void>((resolve) => setTimeout(resolve, milliseconds));
}

/** To subscribe from outside would create the router, and when that happens is under test. */
@Injectable()
class NotingRouter extends Router {
  constructor() {
    super();
    const journal = inject(JOURNAL);
    journal.push('create Router');
    this.events.subscribe((event) =>
      journal.push(`${EventType[event.type]} ${'url' in event ? event.url : ''}`.trim()),
    );
  }
}

@Injectable()
class NotingErrorHandler implements ErrorHandler {
  readonly #journal = inject(JOURNAL);

  handleError(error: Error) {
    this.#journal.push(`error: ${error.message}`);
  }
}

export function provideJournal() {
  return [
    { provide: Router, useClass: NotingRouter },
    { provide: ErrorHandler, useClass: NotingErrorHandler },
    {
      provide: ROUTES,
      multi: true,
      useFactory: () => {
        note('create ROUTES');
        return [];
      },
    },
    provideAppInitializer(async () => {
      const journal = inject(JOURNAL);
      journal.push('last initializer begins');
      await delay(10);
      journal.push('last initializer ends');
    }),
  ];
}
