// One reading of a site, for the command line and the handlers. It uses no Node module, and is not in
// the package's `exports`, so it may change.
export * from './body';
export * from './catch-all';
export * from './crawl';
export * from './document';
export * from './exclusions';
export * from './handler-options';
export * from './lastmod';
export * from './listing';
export * from './made-up-page';
export * from './public-root';
export * from './render-page';
export * from './responses';
export * from './retry';
export * from './robots-txt';
export * from './site';
export * from './snapshot-marks';
export { barePath, isVariant } from './variants';
export * from './watched';
export * from './xml';
