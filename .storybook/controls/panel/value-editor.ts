import { createContext, createElement as h, Fragment, useContext, type ReactNode } from 'react';
import type { Control, Form } from '../control';
import {
  chosenForm,
  controlOfPart,
  draftOf,
  hasParts,
  isBlank,
  pathOfPart,
  type Draft,
  type Part,
} from '../drafts/draft';
import type { Remark } from '../drafts/read-draft';
import { changeForm } from './change-form';
import { button, ChoiceInput, select, TextInput } from './inputs';

interface DraftProps {
  path: string;
  draft: Draft;
  onChange: (draft: Draft) => void;
}

interface ValueProps extends DraftProps {
  control: Control;
  heading: ReactNode;
  /** Given for an entry, which is removed where a field is cleared. */
  onRemove?: () => void;
}

type FormProps<Kind = Form['kind']> = DraftProps & { form: Form & { kind: Kind } };

/** An object with more properties than this shows only those that were added. */
const MOST_PROPERTIES = 12;

/** What there is to tell at all controls. */
export const Remarks = createContext<Remark[]>([]);

/** One value: its name, its explanation, a choice of its forms, and the editor of that form. */
export function ValueEditor({ control, heading, onRemove, ...props }: ValueProps): ReactNode {
  const { path, draft, onChange } = props;
  const { help, examples = {} } = control;
  const remarks = useContext(Remarks).filter((remark) => remark.path === path);
  const form = chosenForm(control, draft);
  const kept = (draft.kept ?? []).map((other) => chosenForm(control, other));
  const forms = [...new Set([...control.forms, form, ...kept])];
  const labels = forms.map(({ label }) => label);
  const pick = (label: string): void =>
    onChange(changeForm(control, draft, forms[labels.indexOf(label)]));

  return h(
    'div',
    { className: 'value', role: 'group', 'aria-label': `${path} control` },
    h(
      'div',
      { className: 'heading' },
      heading,
      labels.length > 1 && select(`Form of ${path}`, form.label, labels, pick),
      onRemove
        ? button('Remove', `Remove ${path}`, onRemove)
        : !isBlank(draft) && button('Clear', `Clear ${path}`, () => onChange(draftOf(control))),
    ),
    help && h('p', null, ...withCode(help)),
    // Below many rows, a remark would be out of sight.
    hasParts(form) && remarks.map(remarkLine),
    h(FormEditor, { ...props, form, isRefused: remarks.some(({ isRefusal }) => isRefusal) }),
    !hasParts(form) && remarks.map(remarkLine),
    isBlank(draft) &&
      Object.entries(examples).map(([name, example]) =>
        button(`Example: ${name}`, `Example: ${name}`, () => onChange(draftOf(control, example))),
      ),
  );
}

function remarkLine({ text, isRefusal }: Remark, key: number): ReactNode {
  return isRefusal
    ? h('p', { key, role: 'alert' }, 'Not applied. ', ...withCode(text))
    : h('p', { key, role: 'status' }, ...withCode(text));
}

function withCode(text: string): ReactNode[] {
  return text.split('`').map((part, at) => (at % 2 ? h('code', null, part) : part));
}

function FormEditor({ form, isRefused, ...props }: FormProps & { isRefused: boolean }): ReactNode {
  const { path, draft } = props;
  const input = {
    path,
    text: draft.text ?? '',
    onChange: (text: string) => props.onChange({ ...draft, text }),
  };
  switch (form.kind) {
    case 'false':
      return h('p', { className: 'off' }, 'Removes the tag, even if a weaker source sets it.');
    case 'choice':
      return h(ChoiceInput, { ...input, choices: form.values.map(String) });
    case 'object':
      return h(ObjectEditor, { ...props, form });
    case 'list':
    case 'map':
      return h(EntriesEditor, { ...props, form });
    default:
      return h(TextInput, { ...input, example: form.example, isRefused });
  }
}

function ObjectEditor({ path, form, draft, onChange }: FormProps<'object'>): ReactNode {
  const drafts = new Map(draft.parts?.map((part) => [part.name, part.draft]));
  const names = Object.keys(form.properties);
  const shown = [...new Set([...(names.length > MOST_PROPERTIES ? [] : names), ...drafts.keys()])];
  const others = names.filter((name) => !shown.includes(name));
  const draftFor = (name: string): Draft => drafts.get(name) ?? draftOf(controlOfPart(form, name));
  const set = (name: string, part: Draft): void => {
    const parts = [...new Map(drafts).set(name, part)].map(([name, draft]) => ({ name, draft }));
    onChange({ ...draft, parts });
  };
  const add = 'Add a field…';
  return h(
    'div',
    { className: 'parts' },
    shown.map((name, index) =>
      h(ValueEditor, {
        key: name,
        path: pathOfPart(path, form, name, index),
        heading: h('b', null, name),
        control: controlOfPart(form, name),
        draft: draftFor(name),
        onChange: (part) => set(name, part),
      }),
    ),
    others.length > 0 &&
      select(`Add to ${path}`, add, [add, ...others], (name) => set(name, draftFor(name))),
  );
}

/** Edits a list or a map as rows. */
function EntriesEditor({ path, form, draft, onChange }: FormProps<'list' | 'map'>): ReactNode {
  const rows = draft.parts ?? [];
  const update = (parts: Part[]): void => onChange({ ...draft, parts });
  const editors = rows.map((row, index) => {
    const rowPath = pathOfPart(path, form, row.name, index);
    const change = (part: Partial<Part>): void =>
      update(rows.map((each) => (each === row ? { ...row, ...part } : each)));
    return h(ValueEditor, {
      key: index,
      path: rowPath,
      heading:
        form.kind === 'list'
          ? h('b', null, index + 1)
          : h('input', {
              'aria-label': `Name of ${rowPath}`,
              list: `names-${path}`,
              autoCapitalize: 'off',
              placeholder: `e.g. ${form.names[0]}`,
              value: row.name,
              onChange: ({ target }) => change({ name: target.value }),
            }),
      control: form.entry,
      draft: row.draft,
      onChange: (entry) => change({ draft: entry }),
      onRemove: () => update(rows.filter((each) => each !== row)),
    });
  });
  const add = (): void => update([...rows, { name: '', draft: draftOf(form.entry) }]);
  return h(
    Fragment,
    null,
    h('div', { className: 'parts' }, editors),
    button('Add', `Add to ${path}`, add),
    form.kind === 'map' &&
      h(
        'datalist',
        { id: `names-${path}` },
        form.names.map((name) => h('option', { key: name, value: name })),
      ),
  );
}
