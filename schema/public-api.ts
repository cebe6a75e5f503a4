export { discussionForumPostingSchema, profilePageSchema, qaPageSchema } from './community';
export { articleSchema, recipeSchema, videoObjectSchema } from './content';
export { itemListSchema } from './item-list';
export { jobPostingSchema } from './job';
export { eventSchema, localBusinessSchema } from './places';
export { productGroupSchema, productSchema } from './product';
export { breadcrumbListSchema, organizationSchema, webSiteSchema } from './site';
export { softwareApplicationSchema } from './software';
