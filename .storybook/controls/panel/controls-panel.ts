import { createElement as h, type ReactNode } from 'react';
import { useStorybookApi, useStorybookState, type API, type State } from 'storybook/manager-api';
import type { Controls, Values } from '../control';
import { draftOf } from '../drafts/draft';
import type { Remark } from '../drafts/read-draft';
import { applyEdits, editsInLink } from '../edits';
import { INPUT_GROUPS, SITE_CONTROLS } from '../fields';
import { storeEdits, useStoredEdits } from './edit-store';
import { button } from './inputs';
import { Styled } from './styles';
import { Remarks, ValueEditor } from './value-editor';

type Story = Parameters<API['updateStoryArgs']>[0];

/** The story on show, if it has controls. */
function editableStory({ index, storyId }: State): Story | undefined {
  const entry = index?.[storyId];
  return entry?.type === 'story' && entry.argTypes?.['edits'] ? entry : undefined;
}

export function ControlsPanel(): ReactNode {
  const state = useStorybookState();
  const story = editableStory(state);
  const fragment = state.location.hash ?? '';
  return story && h(StoryControls, { key: story.id, story, fragment });
}

function StoryControls({ story, fragment }: { story: Story; fragment: string }): ReactNode {
  const api = useStorybookApi();
  const { id, args = {}, initialArgs = {}, parameters } = story;
  const readable = useStoredEdits(id) ?? editsInLink(fragment, args, initialArgs);
  const edits = readable ?? {};
  const { values, remarks } = applyEdits(initialArgs, edits);
  const reset = (): void => {
    storeEdits(id, {});
    if (JSON.stringify(args) !== JSON.stringify(initialArgs)) api.resetStoryArgs(story);
  };
  /** The control whose group is open at first. */
  const openAt: string = parameters?.['openAt'] ?? 'title';
  // A story with no address starts its app itself, with options of its own.
  const groups = { ...INPUT_GROUPS, ...('address' in initialArgs && { Site: SITE_CONTROLS }) };

  return h(
    Styled,
    null,
    h(
      'header',
      null,
      readable
        ? h('p', null, 'The address bar keeps your edits, to reload or share.')
        : h('p', { role: 'alert' }, "This link's edits could not be read. It may have been cut."),
      button('Reset', 'Reset all controls', reset),
    ),
    h(
      Remarks.Provider,
      { value: remarks },
      Object.entries(groups).map(([group, controls]) =>
        h(
          'details',
          { key: group, open: openAt in controls },
          h('summary', null, group, ...totals(controls, values, remarks)),
          Object.entries(controls).map(([name, control]) =>
            h(ValueEditor, {
              key: name,
              path: name,
              heading: h('b', null, name),
              control,
              draft: edits[name] ?? draftOf(control, initialArgs[name]),
              onChange: (draft) => storeEdits(id, { ...edits, [name]: draft }),
            }),
          ),
        ),
      ),
    ),
  );
}

/** What a group says of its controls, even while it is closed. */
function totals(controls: Controls, values: Values, remarks: Remark[]): ReactNode[] {
  const set = Object.keys(controls).filter((name) => name in values).length;
  const refused = remarks.filter(
    ({ path, isRefusal }) => isRefusal && path.split('.')[0] in controls,
  ).length;
  return [
    set > 0 && h('span', null, `${set} set`),
    refused > 0 && h('span', { className: 'refused' }, `${refused} not applied`),
  ];
}
