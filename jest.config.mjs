import { availableParallelism } from 'node:os';

/** @type {import('jest').Config} */
const shared = {
  roots: ['<rootDir>'],
  modulePathIgnorePatterns: ['<rootDir>/(dist|out|tools|\\.angular)/'],
  moduleNameMapper: {
    // One file in place of 200, which each spec would load.
    '^rxjs$': '<rootDir>/node_modules/rxjs/dist/bundles/rxjs.umd.js',
    '^rxjs/operators$': '<rootDir>/test/support/rxjs-operators.cjs',
    '/module-url$': '<rootDir>/test/support/module-url.ts',
    '^ngx-seo-head$': '<rootDir>/src/public-api.ts',
    '^ngx-seo-head/internal$': '<rootDir>/core/internal.ts',
    '^ngx-seo-head/internal/html$': '<rootDir>/core/html/parse-page.ts',
    '^ngx-seo-head/internal/site$': '<rootDir>/internal/site/index.ts',
    '^ngx-seo-head/internal/title$': '<rootDir>/internal/title/settled-title.ts',
    '^ngx-seo-head/(\\w+)$': '<rootDir>/$1/public-api.ts',
  },
  transform: { '\\.(ts|mjs)$|@exodus/bytes/.*\\.js$': '<rootDir>/test/support/transform.cjs' },
  // Looking a global up is slow in Jest's sandbox. These are handed to each module instead.
  sandboxInjectedGlobals: [
    'Array',
    'JSON',
    'Map',
    'Math',
    'Number',
    'Object',
    'Set',
    'String',
    'Symbol',
  ],
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$|@exodus/bytes/)'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/(test/e2e|docs)/'],
};

/** Specs of the Angular layer run twice: on `platform-server`, and on `platform-browser` in jsdom. */
export default {
  testTimeout: 120_000,
  // Jest would leave one core idle. Some specs wait for a timeout, so one more worker fills the gaps.
  maxWorkers: availableParallelism() + 1,
  globalSetup: '<rootDir>/test/support/global-setup.mjs',
  projects: [
    {
      ...shared,
      displayName: 'node',
      testEnvironment: '<rootDir>/test/support/node-environment.cjs',
      setupFiles: ['<rootDir>/test/support/short-pauses.ts'],
      testRegex: '(?<!\\.browser)\\.spec\\.ts$',
      moduleNameMapper: {
        '^#platform$': '<rootDir>/test/support/server.ts',
        '^typescript$|/lib/typescript$': '<rootDir>/test/support/typescript.cjs',
        '^\\.\\./third_party/domino/': '<rootDir>/test/support/domino.cjs',
        ...shared.moduleNameMapper,
      },
    },
    {
      ...shared,
      displayName: 'browser',
      testEnvironment: 'jsdom',
      testEnvironmentOptions: { customExportConditions: ['node'] },
      testRegex: ['/src/.*(?<!\\.server)\\.spec\\.ts$', '\\.browser\\.spec\\.ts$'],
      moduleNameMapper: {
        '^#platform$': '<rootDir>/test/support/browser.ts',
        ...shared.moduleNameMapper,
      },
    },
  ],
};
