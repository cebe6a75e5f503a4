import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCycle } from './tools/eslint/no-import-cycle.mjs';

/** What users name. These folders reach the engine only through `queue/engine-loader.ts`. */
const FRONT = {
  components: ['services'],
  directives: ['services', 'queue'],
  providers: ['services', 'queue'],
  services: ['queue', 'page-views'],
  'page-views': ['queue'],
  queue: [],
};

/** A rule for some of `src/lib/`. Types leave no code, so they may come from anywhere. */
function mayNotImport(files, groups, ignores = []) {
  const patterns = [{ group: groups, allowTypeImports: true }, { group: TEST_CODE }];
  return {
    files: [`src/lib/${files}`],
    ignores: ['**/*.spec.ts', ...ignores],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

const folders = (names) => names.map((name) => `../**/${name}/*`);

const directions = () => [
  ...Object.entries(FRONT).map(([folder, allowed]) => {
    const others = Object.keys(FRONT).filter((name) => ![folder, ...allowed].includes(name));
    const groups = [...folders([...others, 'engine']), '**/engine-loader.lazy'];
    return mayNotImport(`${folder}/**/*.ts`, groups, ['src/lib/queue/engine-loader.ts']);
  }),
  mayNotImport('engine/**/*.ts', [...folders(Object.keys(FRONT)), '!../**/queue/tokens']),
  // Only a late engine carries the replay, and only an app that asks for a feature carries that.
  mayNotImport('engine/{*,document/*,handover/*,hosts/*,router/*,warnings/*}.ts', [
    ...folders(Object.keys(FRONT)),
    '!../**/queue/tokens',
    '**/late/*',
    '**/features/*',
  ]),
  mayNotImport('engine/state/*.ts', ['@angular/*', 'rxjs', '../*']),
];

const TEST_CODE = ['**/test/**', '**/testing/*', 'ngx-seo-head/testing'];

export default defineConfig(
  { ignores: ['dist', 'out', '.angular', '**/node_modules'] },
  {
    files: ['**/*.{js,mjs,cjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, ts.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^ɵ/]',
          message: 'Private Angular API may change at any time.',
        },
      ],
    },
  },
  {
    files: ['**/*.spec.ts', 'test/**/*.ts', 'playwright.config.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  {
    files: ['{a11y,devtools,schematics}/**/*.ts', 'tools/**/*.{ts,mjs}'],
    ignores: ['**/*.spec.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: TEST_CODE }] },
  },
  {
    files: ['{core,audit,schema,testing,cli,images}/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['@angular/*', 'rxjs', ...TEST_CODE] }],
    },
  },
  {
    // These run on edge runtimes too.
    files: ['{internal/site,server}/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*', '@angular/*', ...TEST_CODE] }],
      'no-restricted-globals': ['error', 'Buffer', 'process'],
    },
  },
  directions(),
  {
    files: ['**/*.{ts,mjs}'],
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'local/no-import-cycle': 'error' },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
