/** One form that a value can take. A control has at most one of each kind. */
export type Form = { label: string } & (
  | { kind: 'text' | 'number' | 'date' | 'address' | 'json'; example?: string }
  | { kind: 'false' }
  | { kind: 'choice'; values: readonly (string | boolean)[] }
  | { kind: 'list'; entry: Control }
  | { kind: 'object'; properties: Controls; required?: string; spelling?: Spelling }
  /** An object whose keys are typed in. `names` are suggestions. */
  | { kind: 'map'; entry: Control; names: readonly string[] }
);

/** How an object is written as text, where a control takes both. */
export interface Spelling {
  toText(values: Values): string;
  /** Leaves out what the object has no property for. */
  toObject(text: string, properties: Controls): Values;
}

/** What a value is for, and the forms that it takes. The first is shown while it is unset. */
export interface Control {
  help?: string;
  forms: readonly Form[];
  /** Values to start from, by name. */
  examples?: Readonly<Values>;
  /** Why the library would pass over this value in silence. */
  refusalOf?(value: unknown): string | undefined;
}

export type Controls = Readonly<Record<string, Control>>;
export type Values = Record<string, unknown>;

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The first of a control's forms that can show a value. */
export function formOf({ forms }: Control, value: unknown): Form | undefined {
  return forms.find((form) => {
    switch (form.kind) {
      case 'text':
      case 'date':
      case 'address':
        return typeof value === 'string';
      case 'number':
        return typeof value === 'number';
      case 'false':
        return value === false;
      case 'choice':
        return form.values.includes(value as string);
      case 'list':
        return Array.isArray(value);
      default:
        return isObject(value);
    }
  });
}

/** Whether the compiler accepts a value: it has one of the forms, and so has each of its parts. */
export function isWellTyped(control: Control | undefined, value: unknown): boolean {
  const form = control && formOf(control, value);
  const parts = Object.entries(value ?? {});
  switch (form?.kind) {
    case 'list':
    case 'map':
      return parts.every(([, part]) => isWellTyped(form.entry, part));
    case 'object':
      return (
        (!form.required || form.required in (value as Values)) &&
        parts.every(([name, part]) => isWellTyped(form.properties[name], part))
      );
    default:
      return !!form;
  }
}
