import { formOf, isObject, type Control, type Form } from '../control';
import { chosenForm, draftIn, draftOf, isBlank, type Draft } from '../drafts/draft';
import { readDraft } from '../drafts/read-draft';

/** The forms whose draft is a plain text. */
const PLAIN: Form['kind'][] = ['text', 'number', 'date', 'choice'];

/**
 * Carries a draft over to another form. If the way back would not give the same, as from a list of
 * two to a text, the draft is kept and returns when its form is chosen again.
 */
export function changeForm(control: Control, { kept = [], ...draft }: Draft, form: Form): Draft {
  const drafts = [draft, ...kept].filter((each) => each.kind !== 'false' && !isBlank(each));
  const lostIn = (next: Draft): Draft[] =>
    drafts.filter((each) => {
      const back = converted(control, next, chosenForm(control, each));
      return contentOf(control, back) !== contentOf(control, each);
    });
  const [closest = { kind: form.kind }] = drafts
    .map((each) => converted(control, each, form))
    .filter((each) => !isBlank(each))
    .sort((a, b) => lostIn(a).length - lostIn(b).length || sizeOf(b) - sizeOf(a));
  const next = drafts.find(({ kind }) => kind === form.kind) ?? closest;
  const lost = lostIn(next);
  return lost.length ? { ...next, kept: lost } : next;
}

function sizeOf(draft: Draft): number {
  return JSON.stringify(draft).length;
}

/** What a draft says, in any order and with any spacing. */
function contentOf(control: Control, draft: Draft): string {
  const { value, remarks } = readDraft(control, draft);
  // With a remark, there is more in the draft than in its value.
  if (remarks.length) return JSON.stringify([draft.text, draft.parts]);
  return JSON.stringify(value ?? '')
    .split(/[\s,:"]+/)
    .sort()
    .join();
}

/** As much of a draft as fits another form. */
function converted(control: Control, draft: Draft, to: Form): Draft {
  const from = chosenForm(control, draft);
  const { kind } = to;
  if (from.kind === 'false' || isBlank(draft)) return { kind };
  if (from.kind === kind) return draft;
  if (PLAIN.includes(from.kind) && PLAIN.includes(kind)) {
    const fits = to.kind !== 'choice' || to.values.map(String).includes(draft.text ?? '');
    return fits ? { kind, text: draft.text } : { kind };
  }
  if (from.kind === 'list' && kind !== 'json') {
    const first = draft.parts?.find((part) => !isBlank(part.draft))?.draft;
    if (!first) return { kind };
    const { kept, ...entry } = first;
    return converted(from.entry, entry, to);
  }
  const { value } = readDraft(control, draft);
  if (to.kind === 'list' && !Array.isArray(value)) {
    const isEntry = to.entry.forms.some((form) => form.kind === from.kind);
    return { kind, parts: [{ name: '', draft: isEntry ? draft : draftOf(to.entry, value) }] };
  }
  if (kind === 'json') return draftIn(to, value);
  const fitting = readingsOf(value, from, to).find((each) => formOf({ forms: [to] }, each));
  return draftIn(to, fitting);
}

/** The ways to say a value in another form, the closest first. */
function readingsOf(value: unknown, from: Form, to: Form): unknown[] {
  if (Array.isArray(value)) return [value, value[0]];
  if (from.kind === 'object' && isObject(value)) {
    return [from.required && value[from.required], from.spelling?.toText(value)];
  }
  if (to.kind === 'object' && typeof value === 'string') {
    return [to.required && { [to.required]: value }, to.spelling?.toObject(value, to.properties)];
  }
  return [value];
}
