export {
  articleSchema,
  recipeSchema,
  videoObjectSchema,
  type ArticleInput,
  type RecipeInput,
  type VideoObjectInput,
} from './content';
export {
  eventSchema,
  localBusinessSchema,
  type EventInput,
  type LocalBusinessInput,
} from './places';
export { productSchema, type ProductInput } from './product';
export {
  breadcrumbListSchema,
  organizationSchema,
  webSiteSchema,
  type BreadcrumbInput,
  type OrganizationInput,
  type WebSiteInput,
} from './site';
