export { createImageHandler } from './image-handler';
export type { CardLayout, ImageHandlerOptions, SocialCard } from './options';
