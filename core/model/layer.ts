import type { Tag } from './tag';

/** The ranks that the pipeline itself knows. Callers number their own sources above these. */
export const FOUND_RANK = 0;
export const DEFAULTS_RANK = 1;

/** The source that a group came from. */
export interface Origin {
  name: string;
  rank: number;
  /** The source lives in a view, so it can speak only once that view has rendered. */
  inView?: boolean;
}

/** All that one source says under one key. It replaces a weaker source's group as a whole. */
export interface Group {
  /** None, where the source removes the tag or the key holds a `value` alone. */
  tags: Tag[];
  origin: Origin;
  /** The field that gave it, for error messages. */
  field?: string;
  /** What later steps need beyond the tags: the bare title, the template, robots rules, a status. */
  value?: unknown;
}

/** Groups by key: of one source, or of all sources once merged. */
export type Layer = Map<string, Group>;

/** Tells of a value that was refused, or a function that threw. */
export type Refuse = (field: string | undefined, source: string, cause: unknown) => void;

export function refuseTo(onError: (error: Error) => void): Refuse {
  return (field, source, cause) =>
    onError(
      new Error(
        `ngx-seo-head: refused ${field} from ${source}: ${(cause as Error)?.message ?? cause}`,
        { cause },
      ),
    );
}
