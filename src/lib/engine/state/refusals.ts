// Keeps each refusal for as long as its value is given, for the inspector. For development builds.
import { refusalOf, type Layer, type Origin, type Refusal } from 'ngx-seo-head/internal';

/** Begins the key under which a source's layer notes what was refused of one field. */
const REFUSED = 'refused:';

/** Tells what is refused of a source's fields from what is refused of the options. */
export class RefusalLog {
  #ofOptions: Refusal[] = [];
  #ofSource: Refusal[] | undefined;

  get ofOptions(): readonly Refusal[] {
    return this.#ofOptions;
  }

  note(error: Error): void {
    (this.#ofSource ?? this.#ofOptions).push(refusalOf(error));
  }

  /** The source that is being read has a text for which the translator gave none. */
  noteBlank(blankText: string): void {
    this.#ofSource?.push({ field: 'a translation', source: '', reason: 'it is blank', blankText });
  }

  /** Forgets what was refused of some options, as they are read again. */
  forget(source: string): void {
    this.#ofOptions = this.#ofOptions.filter((refusal) => refusal.source !== source);
  }

  /**
   * Reads a layer, and gives each of its fields a note of what was refused, if anything. So a
   * refusal lives as long as a tag would, and a patch of its field replaces it.
   */
  notedIn(read: () => Layer, origin: Origin): Layer {
    const outer = this.#ofSource;
    const all: Refusal[] = (this.#ofSource = []);
    const layer = read();
    this.#ofSource = outer;
    const fields = [...layer.values(), ...all].flatMap(({ field }) =>
      field ? [field, field.split('.')[0]] : [],
    );
    for (const field of new Set(fields)) {
      const refusals = all
        .filter((refusal) => refusal.field === field)
        .map((refusal) => ({ ...refusal, source: refusal.source || origin.name }));
      layer.set(REFUSED + field, { tags: [], origin, field, refusals });
    }
    return layer;
  }
}

/** Takes the notes out of a page's layers, so that resolving sees what it would in production. */
export function splitRefusals(noted: Layer[]): { layers: Layer[]; refusals: Refusal[] } {
  return {
    layers: noted
      .map((layer) => new Map([...layer].filter(([, group]) => !group.refusals)))
      .filter(({ size }) => size),
    refusals: noted.flatMap((layer) => [...layer.values()].flatMap((it) => it.refusals ?? [])),
  };
}
