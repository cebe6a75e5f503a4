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
  isNoindexHost,
  rankOf,
  readLayer,
  readSite,
  refuseTo,
  reindex,
  Tier,
  type Layer,
  type Origin,
  type Rank,
  type SiteSettings,
} from 'ngx-seo-head/internal';
import {
  SEO_FEATURES,
  SEO_META_CONFIG,
  SEO_OPTIONS,
  type PluginFactory,
  type SeoMetaConfig,
  type SeoOptions,
} from '../queue/tokens';
import { visitedHost } from './hosts/visited-host';
import type { Bases, PageRoute } from './state/page';
import type { SeoPlugin } from './state/plugin';
import { RefusalLog } from './state/refusals';
import type { GetLayer, Reader } from './state/source';
import { WarningLog } from './warnings/warning-log';

declare const ngDevMode: unknown;

/** Turns what users give into layers, with the app's options, signals and `ErrorHandler`. */
export class SourceReader implements Reader {
  readonly #injector = inject(EnvironmentInjector);
  readonly #given = inject(SEO_OPTIONS, { optional: true });
  readonly #plugins: SeoPlugin[];
  /** What reading has refused, until `flushErrors`. No part of the head depends on it. */
  readonly #errors: Error[] = [];
  readonly refuse = refuseTo((error) => this.report(error));
  readonly #refreshes = signal(0);
  /** Set once the app's initializers have finished. The options may need them, and wait till then. */
  readonly #bases = signal<Bases | undefined>(undefined);

  /** In development builds only. */
  declare readonly refusalLog: RefusalLog;
  /** In development builds only. */
  declare readonly warningLog: WarningLog;
  readonly hasOptions: boolean;
  readonly defaults: GetLayer;

  readonly options = computed<SeoOptions>(() => {
    const given = this.isReady() ? this.#given : undefined;
    try {
      return (typeof given === 'function' ? untracked(() => this.#run(given)) : given) ?? {};
    } catch (cause) {
      this.refuse('the options', 'provideSeo', cause);
      return {};
    }
  });

  readonly site = computed<SiteSettings>(() => {
    const { app = '/', document, isSlashed } = this.#bases() ?? {};
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.refusalLog.forget('options');
    const site = readSite(this.options(), app, this.refuse);
    if (site.noindexHosts && isNoindexHost(visitedHost(this.#injector, site), site))
      site.indexable = false;
    site.links = isSlashed ? 'slashed' : 'bare';
    if (site.root && document) site.base = new URL(document, site.root).href;
    return site;
  });

  /** @param factories What each of the app's `SEO_FEATURES` has loaded. */
  constructor(factories: PluginFactory<unknown>[]) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      this.refusalLog = new RefusalLog();
      this.warningLog = new WarningLog();
      this.refuse = refuseTo((error) => {
        this.refusalLog.note(error);
        this.report(error);
      });
    }
    this.hasOptions = !!this.#given;
    this.defaults = this.configured(() => this.options().defaults, {
      name: 'defaults',
      rank: rankOf(Tier.Defaults),
    });
    const features = inject(SEO_FEATURES, { optional: true }) ?? [];
    this.#plugins = features.map(({ options }, at) => factories[at](options, this.#injector, this));
  }

  isReady(): boolean {
    return !!this.#bases();
  }

  start(bases: Bases): void {
    this.#bases.set(bases);
  }

  plugins(): SeoPlugin[] {
    return this.isReady() ? this.#plugins : [];
  }

  given(fields: unknown, origin: Origin): GetLayer {
    if (this.#lacksOptions()) return computed(() => this.#read(fields, origin));
    const layer = this.#read(fields, origin);
    return () => layer;
  }

  configured(get: () => unknown, origin: Origin, route?: PageRoute): GetLayer {
    const fields = (): unknown => {
      this.#refreshes();
      const given = get();
      const make = given as () => unknown;
      const made = typeof given !== 'function' ? given : route ? route.run(make) : this.#run(make);
      const translate = this.#translator();
      return made && translate ? translate(made, origin.name, this.refuse) : made;
    };
    return computed(() => this.#read(fields, origin));
  }

  pathConfig(segments: string[], rank: Rank): GetLayer | undefined {
    const config = this.#config();
    const key = config ? findKey(config, segments) : undefined;
    return key === undefined
      ? undefined
      : this.configured(() => config![key], { name: `path config ${key}`, rank });
  }

  /** Reads the configuration again, for what has changed with no signal. */
  refresh(): void {
    reindex(this.#config() ?? {});
    this.#refreshes.update((count) => count + 1);
  }

  /** Drops an error from before the options were ready: those fields are read again with them. */
  report(error: Error): void {
    if (!this.#lacksOptions()) this.#errors.push(error);
  }

  /** Errors wait for this call, so a handler that throws or sets signals can't disturb a write. */
  flushErrors(): void {
    for (const error of this.#errors.splice(0)) this.#injector.get(ErrorHandler).handleError(error);
  }

  #lacksOptions(): boolean {
    return this.hasOptions && !this.isReady();
  }

  #read(fields: unknown, origin: Origin): Layer {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const site = this.site();
      return this.refusalLog.notedIn(() => readLayer(fields, origin, site, this.refuse), origin);
    }
    return readLayer(fields, origin, this.site(), this.refuse);
  }

  #run<T>(make: () => T): T {
    return runInInjectionContext(this.#injector, make);
  }

  #translator(): SeoPlugin['translate'] {
    return this.plugins().reduce<SeoPlugin['translate']>(
      (earlier, { translate }) => translate ?? earlier,
      undefined,
    );
  }

  #config(): SeoMetaConfig | null {
    return this.#injector.get(SEO_META_CONFIG, null);
  }
}
