import { createElement as h, type ReactNode } from 'react';

interface InputProps {
  /** The value's path, such as `image.1.alt`. It names the input. */
  path: string;
  text: string;
  onChange: (text: string) => void;
}

type Change = { target: { value: string } };

const NOT_SET = 'Not set';

export function button(text: string, label: string, onClick: () => void): ReactNode {
  return h('button', { key: label, type: 'button', 'aria-label': label, onClick }, text);
}

export function select(
  label: string,
  chosen: string,
  options: string[],
  onPick: (option: string) => void,
): ReactNode {
  return h(
    'select',
    { 'aria-label': label, value: chosen, onChange: ({ target }: Change) => onPick(target.value) },
    options.map((option) => h('option', { key: option }, option)),
  );
}

/** For numbers and dates too: a browser's own inputs for them don't tell what they can't read. */
export function TextInput({
  path,
  text,
  example,
  isRefused,
  onChange,
}: InputProps & { example?: string; isRefused: boolean }): ReactNode {
  return h('textarea', {
    name: path,
    'aria-label': path,
    'aria-invalid': isRefused,
    rows: 1,
    dir: 'auto',
    autoCapitalize: 'off',
    placeholder: example && `e.g. ${example}`,
    value: text,
    onChange: ({ target }: Change) => onChange(target.value),
  });
}

export function ChoiceInput({
  path,
  text,
  choices,
  onChange,
}: InputProps & { choices: string[] }): ReactNode {
  return select(path, text || NOT_SET, [NOT_SET, ...choices], (option) =>
    onChange(option === NOT_SET ? '' : option),
  );
}
