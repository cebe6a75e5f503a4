import { DestroyRef, ElementRef, inject, Injector } from '@angular/core';
import { EventQueue } from '../queue/event-queue';
import type { Owner } from '../queue/events';

/** Makes the caller an owner of fields, for as long as it lives. Needs an injection context. */
export function injectOwner(kind: Owner['kind'], name: string): Owner {
  const queue = inject(EventQueue);
  // An element is never made while the router is, so the router can be followed from here on.
  if (inject(ElementRef, { optional: true })) queue.start();

  const owner = { kind, name, injector: inject(Injector) };
  queue.send({ type: 'ownerCreated', owner });
  inject(DestroyRef).onDestroy(() => queue.send({ type: 'ownerDestroyed', owner }));
  return owner;
}
