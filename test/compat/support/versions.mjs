/**
 * The Angular releases under test. `cli` is the version of the CLI, its builders and `@angular/ssr`,
 * and `framework` that of the other `@angular` packages. `node` names a runtime to use in place of
 * the one that runs the tests.
 */
export const ANGULAR = {
  19: { cli: '19.2.27', framework: '19.2.25' },
  20: { cli: '20.3.43', framework: '20.3.36' },
  21: { cli: '21.2.31', framework: '21.2.28' },
  22: { cli: '22.3.0', framework: '22.3.4', node: '24.21.0' },
};
