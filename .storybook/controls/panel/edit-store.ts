import { useSyncExternalStore } from 'react';
import type { Edits } from '../edits';

/**
 * The edits of each story, for as long as the tab lives. Storybook's own state would not do: it
 * answers too late for typing, and the caret would jump.
 */
const byStory = new Map<string, Edits>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function storeEdits(storyId: string, edits: Edits): void {
  byStory.set(storyId, edits);
  for (const listener of listeners) listener();
}

export function useStoredEdits(storyId: string): Edits | undefined {
  return useSyncExternalStore(subscribe, () => byStory.get(storyId));
}
