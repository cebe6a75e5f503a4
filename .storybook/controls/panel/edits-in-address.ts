import { useEffect, useRef, type ReactNode } from 'react';
import { FORCE_RE_RENDER } from 'storybook/internal/core-events';
import { useStorybookApi, useStorybookState } from 'storybook/manager-api';
import { editsInFragment, editsPart, fragmentOf } from '../edits';
import { storeEdits, useStoredEdits } from './edit-store';

/** In milliseconds. Browsers refuse to change the address many times in a second. */
const PAUSE = 150;

/**
 * Keeps the story's edits and the address in step, and has the story read the address again. It
 * stands around the story's frame, as the Controls panel is not there while it is closed.
 */
export function EditsInAddress({ children }: { children: ReactNode }): ReactNode {
  const api = useStorybookApi();
  const { storyId, location } = useStorybookState();
  const edits = useStoredEdits(storyId);
  const linked = editsPart(location.hash ?? '');
  // After a reload, what is stored is newer than the address.
  const written = useRef(edits ? linked : '');

  // A link was opened, or Back was pressed.
  useEffect(() => {
    // Storybook's `location` can lag, and an older fragment would undo what was typed since.
    const current = editsPart(window.location.hash);
    if (!current || current === written.current) return;
    const opened = editsInFragment(current);
    if (opened) storeEdits(storyId, opened);
    api.emit(FORCE_RE_RENDER);
  }, [api, storyId, linked]);

  // A control was changed, or Storybook left the fragment out, as its sidebar does.
  useEffect(() => {
    const timer = setTimeout(() => {
      written.current = edits ? fragmentOf(edits) : '';
      if (!edits || written.current === linked) return;
      // Reset gets an entry of its own in the history, so that Back undoes it.
      api.navigateUrl(written.current || '#', { replace: !!written.current });
      api.emit(FORCE_RE_RENDER);
    }, PAUSE);
    return () => clearTimeout(timer);
  }, [api, edits, linked]);

  return children;
}
