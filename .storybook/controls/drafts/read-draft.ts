import type { Control, Form } from '../control';
import {
  chosenForm,
  controlOfPart,
  hasParts,
  isBlank,
  pathOfPart,
  type Draft,
  type FormWithParts,
} from './draft';
import { readJson } from './pasted-json';
import { readAddress, readDate, readNumber, type Understood } from './typed-text';

/** What a person is told at a control. Code in the text stands between backticks. */
export interface Remark {
  path: string;
  text: string;
  /** True if what was typed there is not in the value. */
  isRefusal: boolean;
}

export interface Reading {
  /** `undefined` if nothing is set. */
  value: unknown;
  remarks: Remark[];
}

/** Gives a draft's value. All that was typed is in that value, or has a remark. */
export function readDraft(control: Control, draft: Draft, path = ''): Reading {
  if (draft.isTooLong) return refused(path, 'It is too long for the address bar to keep.');
  const form = chosenForm(control, draft);
  const { value, remarks } = hasParts(form)
    ? readParts(form, draft, path)
    : readInput(form, draft, path);
  const kept = (draft.kept ?? []).map((other) => ({
    path,
    text: `Choose ${chosenForm(control, other).label} to get back what you had there.`,
    isRefusal: false,
  }));
  // A part that was refused may be just what the whole lacks.
  const refusal = value !== undefined && !remarks.length && control.refusalOf?.(value);
  const whole = refusal ? refused(path, refusal) : { value, remarks };
  return { value: whole.value, remarks: [...whole.remarks, ...kept] };
}

function refused(path: string, text: string): Reading {
  return { value: undefined, remarks: [{ path, text, isRefusal: true }] };
}

function readInput(form: Form, { text = '' }: Draft, path: string): Reading {
  const { value, refusal, note } = understood(form, text);
  if (refusal) return refused(path, refusal);
  return { value, remarks: note ? [{ path, text: note, isRefusal: false }] : [] };
}

function understood(form: Form, text: string): Understood {
  if (form.kind === 'false') return { value: false };
  if (!text.trim()) return {};
  switch (form.kind) {
    case 'number':
      return readNumber(text.trim());
    case 'date':
      return readDate(text.trim());
    case 'address':
      return readAddress(text.trim());
    case 'json':
      return readJson(text);
    case 'choice':
      return { value: form.values.find((choice) => String(choice) === text) };
    default:
      return { value: text };
  }
}

function readParts(form: FormWithParts, { parts = [] }: Draft, parentPath: string): Reading {
  const entries: [string, unknown][] = [];
  const remarks: Remark[] = [];
  parts.forEach(({ name, draft }, index) => {
    const path = pathOfPart(parentPath, form, name, index);
    const fault = form.kind === 'map' && rowFault(name.trim(), draft, entries);
    const part = fault ? refused(path, fault) : readDraft(controlOfPart(form, name), draft, path);
    remarks.push(...part.remarks);
    if (part.value !== undefined) entries.push([name.trim(), part.value]);
  });
  if (!entries.length) return { value: undefined, remarks };
  const value =
    form.kind === 'list' ? entries.map(([, entry]) => entry) : Object.fromEntries(entries);
  return { value, remarks };
}

/** Why a row can't go into its map. */
function rowFault(name: string, draft: Draft, earlier: [string, unknown][]): string | undefined {
  if (isBlank(draft)) return name && `Give \`${name}\` a value.`;
  if (!name) return 'Give this value a name.';
  return earlier.some(([other]) => other === name)
    ? `\`${name}\` has a value already, further up.`
    : undefined;
}
