import type { Refusal } from '../inspect/refusal';
import { Tier, type Rank } from './rank';
import type { Tag } from './tag';

/** The source that a group came from. */
export interface Origin {
  name: string;
  rank: Rank;
  /** The source lives in a view, so its fields arrive only after that view has rendered. */
  inView?: boolean;
  /** It is code outside this library, whose tags are taken as they stand. */
  isOtherCode?: boolean;
}

/** Rules as they are written, by the name they merge under. `''` withdraws a rule. */
export type RobotsRules = Record<string, string>;

/** A page in one language, or that language's home page if it doesn't exist there. */
export interface LanguageVersion {
  language: string;
  href: string;
  exists: boolean;
  isCurrent: boolean;
  isPending?: boolean;
}

/** What later steps need of a field beyond its tags. Each belongs to one key. */
export interface Values {
  /** The title before a template has shaped it. */
  title?: string;
  template?: string | ((title: string) => unknown);
  locale?: string;
  dir?: string;
  status?: number;
  keepQuery?: string[] | undefined;
  slugs?: object | undefined;
  /** Under the key `languages`, from `withLocales`: what a language switcher shows. */
  versions?: () => LanguageVersion[];
  /** Robots rules that add to weaker ones, where text would replace them. */
  rules?: RobotsRules | undefined;
  /** Of a script with a `@graph` from several sources: the names of those of each node, in order. */
  nodeSources?: string[][];
  /** Of a field that does not exist: those that do. */
  knownFields?: string[];
  /** Of the note on a field, in development: what was refused of it. */
  refusals?: Refusal[];
}

/** All that one source sets under one key. It replaces a weaker source's group as a whole. */
export interface Group extends Values {
  /** None, where the source removes the tag or the key holds a value alone. */
  tags: Tag[];
  origin: Origin;
  /** The field that gave it, for error messages. */
  field?: string;
}

export function tierOf(group: Group): Tier {
  return group.origin.rank.tier;
}

/** Whether a group comes from anything stronger than the head as it was found. */
export function isSet(group: Group | undefined): boolean {
  return !!group && tierOf(group) > Tier.Found;
}

/** Groups by key: of one source, or of all sources once merged. */
export type Layer = Map<string, Group>;

/** Adds a tag to those that a key has in a layer. */
export function addTag(layer: Layer, key: string, tag: Tag, origin: Origin): void {
  const tags = layer.get(key)?.tags ?? [];
  tags.push(tag);
  layer.set(key, { tags, origin });
}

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
