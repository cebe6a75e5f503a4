export { articleSchema, recipeSchema, videoObjectSchema } from './content';
export { eventSchema, localBusinessSchema } from './places';
export { productSchema } from './product';
export { breadcrumbListSchema, organizationSchema, webSiteSchema } from './site';
