import {
  computed,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import {
  findKey,
  rankOf,
  readLayer,
  readSite,
  refuseTo,
  reindex,
  Tier,
  type Layer,
  type Origin,
  type Rank,
  type Site,
} from 'ngx-seo-head/internal';
import type { Bases, PageRoute } from './page';
import {
  SEO_META_CONFIG,
  SEO_OPTIONS,
  SEO_TRANSLATE,
  type SeoMetaConfig,
  type SeoOptions,
  type Translate,
} from './tokens';
import type { Source } from './voice';

/** Turns what users give into layers, with the app's settings and its `ErrorHandler`. */
export class SourceReader {
  readonly #injector = inject(EnvironmentInjector);
  readonly #errors: Error[] = [];
  readonly #told = new Set<string>();
  readonly #refreshes = signal(0);

  /** Set once the app's initializers have finished. The options may need them, and wait till then. */
  readonly bases = signal<Bases | undefined>(undefined);

  readonly refuse = refuseTo((error) => this.#errors.push(error));
  /** For the steps that run again on each change, and would repeat themselves. */
  readonly refuseOncePerPage = refuseTo((error) => {
    if (!this.#told.has(error.message)) this.#errors.push(error);
    this.#told.add(error.message);
  });

  readonly options = computed<SeoOptions>(() => {
    try {
      const factory = this.bases() && this.#injector.get(SEO_OPTIONS, null);
      return (factory && untracked(() => runInInjectionContext(this.#injector, factory))) ?? {};
    } catch (cause) {
      this.refuse('the options', 'provideSeo', cause);
      return {};
    }
  });

  readonly site = computed<Site>(() => {
    const { app = '/', document, isSlashed } = this.bases() ?? {};
    const site = readSite(this.options(), app, this.refuse);
    site.links = isSlashed ? 'slashed' : 'bare';
    if (site.root && document) site.base = new URL(document, site.root).href;
    return site;
  });

  readonly defaults = this.configured(() => this.options().defaults, {
    name: 'defaults',
    rank: rankOf(Tier.Defaults),
  });

  read(fields: unknown, origin: Origin): Layer {
    return readLayer(fields, origin, this.site(), this.refuse);
  }

  /** Fields from a call, read as they are now. */
  given(fields: unknown, origin: Origin): Source {
    const layer = this.read(fields, origin);
    return () => layer;
  }

  /** A part of the app's configuration. It may be a function of signals, and its texts keys. */
  configured(get: () => unknown, origin: Origin, route?: PageRoute): Source {
    return computed(() =>
      this.read(() => {
        this.#refreshes();
        const given = get();
        const make = given as () => unknown;
        const fields =
          typeof given !== 'function'
            ? given
            : route
              ? route.run(make)
              : runInInjectionContext(this.#injector, make);
        const translate = fields ? this.#translator() : undefined;
        return translate ? translate(fields, origin.name, this.refuse) : fields;
      }, origin),
    );
  }

  /** The path config's entry for a path. */
  pathConfig(segments: string[], rank: Rank): Source | undefined {
    const config = this.#config();
    const key = findKey(config, segments);
    return key === undefined
      ? undefined
      : this.configured(() => config[key], { name: `path config ${key}`, rank });
  }

  /** Whether the defaults say the same on every page, for as long as the app runs. */
  hasFixedDefaults(): boolean {
    return typeof this.options().defaults === 'object' && !this.#translator();
  }

  refresh(): void {
    reindex(this.#config());
    this.#refreshes.update((count) => count + 1);
  }

  forgetErrors(): void {
    this.#errors.length = 0;
  }

  forgetTold(): void {
    this.#told.clear();
  }

  /** Errors wait for this call, so a handler that throws or sets signals can't disturb a write. */
  reportErrors(): void {
    for (const error of this.#errors.splice(0)) this.#injector.get(ErrorHandler).handleError(error);
  }

  #translator(): Translate | null | undefined {
    return this.bases() && untracked(() => this.#injector.get(SEO_TRANSLATE, null));
  }

  #config(): SeoMetaConfig {
    return this.#injector.get(SEO_META_CONFIG, null) ?? {};
  }
}
