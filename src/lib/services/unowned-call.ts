import type { Voice } from '../head/voice';
import { watchUnownedCall } from '../warnings/unowned-calls';
import type { HeadSync } from './head-sync';

declare const ngDevMode: unknown;

/** Changes what a service says for the page in one of its slots, and writes it. */
export function callUnowned(
  sync: HeadSync,
  slot: string,
  read: () => (voice: Voice) => void,
): void {
  sync.change(() => {
    const say = read();
    return () => say(sync.store.voiceOf(slot));
  }, false);
  if (typeof ngDevMode === 'undefined' || ngDevMode) watchUnownedCall(sync);
  if (!sync.flow.transition) sync.write();
}
