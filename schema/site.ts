import type {
  BreadcrumbListLeaf,
  Organization,
  OrganizationLeaf,
  WebSiteLeaf,
  WithContext,
} from 'schema-dts';
import { node, type Properties, type Subtype } from './node';

type OrganizationInput = Properties<OrganizationLeaf, Subtype<Organization>>;

/** Creates `Organization` JSON-LD. Set `@type` for a subtype such as `OnlineStore`. */
export function organizationSchema(
  organization: OrganizationInput,
): WithContext<Exclude<Organization, string>> {
  return node('Organization', organization);
}

type WebSiteInput = Properties<WebSiteLeaf, { name: string; url: string | URL }>;

/** Creates `WebSite` JSON-LD, from which Google takes the site name. */
export function webSiteSchema(site: WebSiteInput): WithContext<WebSiteLeaf> {
  return node('WebSite', site);
}

interface BreadcrumbInput {
  name: string;
  /** The crumb's URL. */
  item: string | URL;
}

type LastCrumb = Pick<BreadcrumbInput, 'name'> & Partial<BreadcrumbInput>;

/**
 * Creates `BreadcrumbList` JSON-LD from two or more breadcrumbs, starting at the root. The last
 * needs no `item`.
 */
export function breadcrumbListSchema(
  crumbs: readonly [BreadcrumbInput, ...BreadcrumbInput[], LastCrumb],
): WithContext<BreadcrumbListLeaf> {
  return node('BreadcrumbList', {
    itemListElement: crumbs.map((crumb, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      ...crumb,
    })),
  });
}
