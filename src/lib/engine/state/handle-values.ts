import { FIELDS, JSON_LD_NODES, type Layer } from 'ngx-seo-head/internal';
import { putAll, type GetLayer, type Source } from './source';

/** What one call gave one field. It may have no tags, as for `undefined`. */
interface Value {
  field: string;
  layer: Layer;
  /** How many calls it stands for. Those that set the same tags again share one value. */
  calls: number;
  isOfEarlierPath?: boolean;
}

/** How many values of one field are kept apart. Further ones on the same path are merged. */
const MAX_VALUES = 8;

/** The fields that a call names, even as `undefined`. */
export function namesIn(fields: unknown): string[] {
  return Object.keys(FIELDS).filter((name) => name in Object(fields));
}

/**
 * Fills the source of one `injectSeo` handle, or of `SeoMetaService`. A page may be reused for
 * another path or other matrix parameters, so each field that a patch names there takes the place
 * of its newest value from an earlier path. Older values stay, as a constructor may have given
 * them for all paths.
 */
export class HandleValues {
  readonly #source: Source;
  /** Oldest first. */
  #values: Value[] = [];
  #path: string | undefined;
  #base: GetLayer | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Notes the path that the handle's page is shown for. What came before its first path is of that. */
  moveTo(path: string): void {
    if ((this.#path ?? path) !== path)
      for (const value of this.#values) value.isOfEarlierPath = true;
    this.#path = path;
  }

  /** @param base What stands below the patches from now on. */
  clear(base?: GetLayer): void {
    this.#values = [];
    this.#source.replace((this.#base = base));
  }

  patch(names: string[], layer: Layer): void {
    if (this.#withdraw(names)) {
      this.#source.replace(this.#base);
      for (const value of this.#values) this.#source.patch(value.layer);
    }
    this.#source.patch(layer);
    for (const field of names) {
      const own = [...layer].filter(([, group]) => group.field?.split('.')[0] === field);
      this.#add(field, new Map(own));
    }
  }

  /** Takes back what a patch replaces, and any status of an earlier path. Tells if there was any. */
  #withdraw(names: string[]): boolean {
    const earlier = this.#values.filter((value) => value.isOfEarlierPath).reverse();
    for (const name of names) {
      const newest = earlier.find(({ field }) => field === name);
      newest?.layer.clear();
      if (newest) newest.calls--;
    }
    this.#values = this.#values.filter(
      ({ field, calls, isOfEarlierPath }) => calls && !(isOfEarlierPath && field === 'status'),
    );
    return earlier.length > 0;
  }

  #add(field: string, layer: Layer): void {
    const values = this.#values.filter((value) => value.field === field);
    const last = values.at(-1);
    // The first value is kept apart, as it may be the constructor's.
    const isRepeat =
      values.length > 1 &&
      [...last!.layer.keys()].every((key) => key !== JSON_LD_NODES && layer.has(key));
    if (last && !last.isOfEarlierPath && (isRepeat || values.length >= MAX_VALUES)) {
      putAll(last.layer, layer);
      last.calls++;
    } else {
      this.#values.push({ field, layer, calls: 1 });
    }
  }
}
