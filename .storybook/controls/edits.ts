// Edits travel in the address's fragment, `#edits=…`, as JSON in base64url. Storybook's own args
// are in the query, which a server refuses from about 8 kB on.
import { isObject, type Values } from './control';
import { draftOf, isDraft, type Draft } from './drafts/draft';
import { readDraft, type Remark } from './drafts/read-draft';
import { ALL_CONTROLS } from './fields';

/** The draft of each control that was touched. */
export type Edits = Readonly<Record<string, Draft>>;

/** In characters, for one control. Chromium opens no address of over 2 MB. */
const LONGEST_DRAFT = 300_000;

export function encode(value: unknown): string {
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

function decode(text: string): Values | undefined {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function fitted(draft: Draft): Draft {
  return JSON.stringify(draft).length > LONGEST_DRAFT
    ? { kind: draft.kind, isTooLong: true }
    : draft;
}

/** The fragment that holds these edits, with its `#`. Empty if there are none. */
export function fragmentOf(edits: Edits): string {
  const drafts = Object.entries(edits).map(([name, draft]) => [name, fitted(draft)]);
  return drafts.length ? `#edits=${encode(Object.fromEntries(drafts))}` : '';
}

/** The part of a fragment that holds edits. Storybook may have put more after it. */
export function editsPart(fragment: string): string {
  return /^#edits=[\w-]*/.exec(fragment)?.[0] ?? '';
}

/** The edits in a fragment. `undefined` if they can't be read, as in a link that was cut. */
export function editsInFragment(fragment: string): Edits | undefined {
  const edits = decode(editsPart(fragment).replace('#edits=', ''));
  return edits && Object.values(edits).every(isDraft) ? (edits as Edits) : undefined;
}

/**
 * The edits of a link that sets args: each by itself, as `args=ogType:product`, or several values
 * in the arg `edits`, where `null` clears one. `undefined` if they can't be read.
 */
export function editsInArgs(args: Values, initialArgs: Values): Edits | undefined {
  const packed = args['edits'] ? decode(String(args['edits'])) : {};
  if (!packed) return undefined;
  const values = { ...args, ...packed };
  return Object.fromEntries(
    Object.entries(ALL_CONTROLS)
      .filter(([name]) => JSON.stringify(values[name]) !== JSON.stringify(initialArgs[name]))
      .map(([name, control]) => [name, draftOf(control, values[name] ?? undefined)]),
  );
}

/** The edits that a link holds. A fragment has them all, so it takes the place of the args. */
export function editsInLink(
  fragment: string,
  args: Values,
  initialArgs: Values,
): Edits | undefined {
  return editsPart(fragment) ? editsInFragment(fragment) : editsInArgs(args, initialArgs);
}

/** A story's own values with the edits laid over them, and what to tell at the controls. */
export function applyEdits(initial: Values, edits: Edits): { values: Values; remarks: Remark[] } {
  const values: Values = {};
  const remarks: Remark[] = [];
  for (const [name, control] of Object.entries(ALL_CONTROLS)) {
    const edit = edits[name] && readDraft(control, fitted(edits[name]), name);
    const value = edit ? edit.value : initial[name];
    if (value !== undefined) values[name] = value;
    remarks.push(...(edit?.remarks ?? []));
  }
  return { values, remarks };
}
