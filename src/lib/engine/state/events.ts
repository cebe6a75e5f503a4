import type { Layer } from 'ngx-seo-head/internal';
import type { Edit } from './edits';
import type { Page, Place } from './page';
import type { Resolved } from './resolve';
import type { ServerTags } from './server-hold';

/** The fields of a call. With no owner, they belong to the page, and go in one of its slots. */
export interface CallEvent {
  type: 'replace' | 'patch';
  fields: unknown;
  owner?: object | undefined;
  /** The field that `LinkService` sets. Without it, the call is `SeoMetaService`'s. */
  slot?: string;
  /** While the router activates a page: that page's `matrixPath`, which a handle's call is for. */
  nextPath?: string | undefined;
}

export interface OwnerCreatedEvent {
  type: 'ownerCreated';
  /** Any object that stands for it in later events. */
  owner: object;
  kind: 'binding' | 'calls' | 'routeData';
  name: string;
  place: Place;
}

/** All that can change a page's sources. */
export type StateEvent =
  | CallEvent
  | OwnerCreatedEvent
  | { type: 'ownerDestroyed'; owner: object }
  | { type: 'important'; owner: object; isImportant: boolean }
  /** True if an `appSeo` got its route's own `data`, which `PageSources` reads already. */
  | { type: 'repeatsRoute'; owner: object; repeatsRoute: boolean }
  | { type: 'updateForPath'; segments: string[] }
  | { type: 'refresh' }
  | { type: 'useRouteData' }
  | { type: 'edit'; edit: Edit }
  /** The options can be read now. The page has its address, and no routes yet. */
  | { type: 'ready'; page: Page; isNavigating?: boolean }
  /** A server wrote the head. Its tags are given if it wrote them for this page. */
  | { type: 'serverHead'; siteEdits: Layer; tags: ServerTags | undefined }
  /** A navigation had ended before the router was followed. */
  | { type: 'pageFound'; page: Page }
  | { type: 'navigationStart' }
  /** A blocking first navigation now lets the root component be created. */
  | { type: 'bootstrapStart' }
  /** What has happened so far came from guards and resolvers, not from the old page or the new. */
  | { type: 'activationStart' }
  /** A component of the old page has been destroyed. */
  | { type: 'deactivated' }
  | { type: 'navigationCancel' }
  /** `shown` is the head to keep until the page has rendered. */
  | { type: 'navigationEnd'; page: Page; shown?: Layer | undefined }
  | { type: 'rendered' }
  | { type: 'stable' }
  /** This head is in the document now. */
  | { type: 'written'; resolved: Resolved };
