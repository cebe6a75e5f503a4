import type { ActivatedRoute } from '@angular/router';
import type { Layer, Origin } from 'ngx-seo-head/internal';
import type { Page } from './page';
import { IMPORTANT_RANK, nthRank, routeRanks, SHELL_RANK } from './ranks';

/** Something that lives in a view, and counts only while that view's route is active. */
export interface Scoped {
  /** None, outside every outlet. */
  route?: ActivatedRoute;
}

/** A `<ngx-seo>` or a `bindSeo`. */
export interface Binding extends Scoped {
  origin: Origin;
  layer?: Layer;
  important?: boolean;
}

/** The sources that don't follow from the URL, and the order of all sources. */
export class Sources {
  /** In the order of their creation. */
  readonly bindings = new Set<Binding>();
  /** Route data counts while one of these is active: an `appSeo`, or `provideSeoMetaRouting`. */
  readonly routeDataUsers = new Set<Scoped>();
  /** What the services were told on this page, the latest last. */
  readonly calls = new Map<string, { own: Layer; layer: Layer }>();
  /** What other code, such as `Title`, `Meta` or a `TitleStrategy`, made of our tags on this page. */
  readonly edits: Layer = new Map();
  readonly editOrigin: Origin = { name: 'other code', rank: 0 };

  /** The layers above the defaults, weakest first. */
  ranked(page: Page): Layer[] {
    const active = new Set(page.routes.map(({ route }) => route));
    const isActive = ({ route }: Scoped): boolean => !route || active.has(route);
    const bindings = [...this.bindings].filter(isActive);
    const usesData = [...this.routeDataUsers].some(isActive);
    const layers: (Layer | undefined)[] = [];
    const addBindings = (rank: number, belongs: (binding: Binding) => unknown): void =>
      bindings.filter(belongs).forEach(({ origin, layer }, index) => {
        origin.rank = nthRank(rank, index);
        layers.push(layer);
      });
    // As in plain Angular, other code has the last word over `Route.title`, but over nothing stronger.
    let editsAt = 0;
    const placeEdits = (rank: number): void => {
      editsAt = layers.length;
      this.editOrigin.rank = rank + 0.5;
    };

    addBindings(SHELL_RANK, ({ route, important }) => !route && !important);
    placeEdits(SHELL_RANK);
    layers.push(page.config?.());
    page.routes.forEach(({ route, title, data }, index) => {
      const ranks = routeRanks(index);
      if (title) {
        layers.push(title());
        placeEdits(ranks.title);
      }
      if (usesData) layers.push(...data.map((source) => source()));
      addBindings(ranks.bindings, (binding) => binding.route === route && !binding.important);
    });
    this.calls.forEach(({ layer }) => layers.push(layer));
    addBindings(IMPORTANT_RANK, ({ important }) => important);
    layers.splice(editsAt, 0, this.edits);
    return layers.filter((layer) => !!layer);
  }
}
