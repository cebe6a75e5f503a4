import { formOf, isObject, type Control, type Form } from '../control';
import { PASTED } from '../forms';

/**
 * All that a person has put in a control, whether or not it gives a value. Shared links hold
 * drafts, so a property may be added but not changed.
 */
export interface Draft {
  /** Which of the control's forms is chosen. */
  kind: Form['kind'];
  /** What is typed or chosen. */
  text?: string;
  /** The entries of a list or a map, or the properties of an object. */
  parts?: Part[];
  /** Drafts in other forms, which this form could not hold whole. */
  kept?: Draft[];
  /** Stands in a link for a draft that did not fit there. */
  isTooLong?: true;
}

export interface Part {
  /** Empty in a list. */
  name: string;
  draft: Draft;
}

export type FormWithParts = Extract<Form, { kind: 'list' | 'map' | 'object' }>;

const UNKNOWN_FIELD: Control = { help: 'There is no such field.', forms: [PASTED] };

export function hasParts(form: Form): form is FormWithParts {
  return form.kind === 'list' || form.kind === 'map' || form.kind === 'object';
}

export function chosenForm({ forms }: Control, { kind }: Draft): Form {
  return forms.find((form) => form.kind === kind) ?? PASTED;
}

export function controlOfPart(form: FormWithParts, name: string): Control {
  if (form.kind !== 'object') return form.entry;
  return Object.hasOwn(form.properties, name) ? form.properties[name] : UNKNOWN_FIELD;
}

/** `article.tags.2` is the second of the article's tags. */
export function pathOfPart(path: string, form: FormWithParts, name: string, index: number): string {
  return `${path}.${form.kind === 'object' ? name : index + 1}`;
}

/** The draft that gives this value. One that fits none of the control's forms is shown as JSON. */
export function draftOf(control: Control, value?: unknown): Draft {
  if (value === undefined) return { kind: control.forms[0].kind };
  // In any other form, an empty text, list or object would mean "not set".
  const isEmpty =
    typeof value === 'string' ? !value.trim() : ['[]', '{}'].includes(JSON.stringify(value));
  return draftIn((!isEmpty && formOf(control, value)) || PASTED, value);
}

/** The draft of a value that fits this form. */
export function draftIn(form: Form, value: unknown): Draft {
  const { kind } = form;
  if (value === undefined || kind === 'false') return { kind };
  if (!hasParts(form)) {
    return { kind, text: kind === 'json' ? JSON.stringify(value, null, 2) : String(value) };
  }
  const parts = Object.entries(value as object).map(([name, part]) => ({
    name: kind === 'list' ? '' : name,
    draft: draftOf(controlOfPart(form, name), part),
  }));
  return { kind, parts };
}

/** Whether nothing has been typed or chosen. */
export function isBlank({ kind, text, parts = [], kept = [], isTooLong }: Draft): boolean {
  return (
    kind !== 'false' &&
    !text?.trim() &&
    !kept.length &&
    !isTooLong &&
    parts.every(({ name, draft }) => (kind !== 'map' || !name.trim()) && isBlank(draft))
  );
}

/** Checks what comes from a link. */
export function isDraft(value: unknown): value is Draft {
  if (!isObject(value)) return false;
  const { kind, text = '', parts = [], kept = [] } = value;
  return (
    typeof kind === 'string' &&
    typeof text === 'string' &&
    Array.isArray(kept) &&
    kept.every(isDraft) &&
    Array.isArray(parts) &&
    parts.every((part) => typeof part?.name === 'string' && isDraft(part.draft))
  );
}
