import { useSyncExternalStore } from 'react';
import type { Edits } from '../edits';

const KEY = 'ngx-seo-head/edits';

/**
 * The edits of each story, for as long as the tab lives. Storybook's own state would not do: it
 * answers too late for typing, and the caret would jump.
 */
const byStory = new Map<string, Edits>(editsBeforeReload());
const listeners = new Set<() => void>();

// The address holds only the story on show, and lags a moment behind the keyboard.
addEventListener('pagehide', () => {
  try {
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify([...byStory]));
  } catch {
    // Storage is full or turned off. The address still has this story's edits.
  }
});

/** None for a link that is opened, which should show what it holds. */
function editsBeforeReload(): [string, Edits][] {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  try {
    return load?.type === 'reload' ? JSON.parse(sessionStorage.getItem(KEY) ?? '[]') : [];
  } catch {
    return [];
  }
}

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
