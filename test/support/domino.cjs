// Jest compiles Angular's modules to CommonJS one by one, which wraps this default export twice.
module.exports =
  require('../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs').default;
