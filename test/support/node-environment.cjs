const { TestEnvironment } = require('jest-environment-node');

/** Jest's own, with a way to load a large library once for each worker, and not for each spec. */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    this.global.requireOnce = require;
  }
};
