import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of the Angular layer, each with the ones that it may import. The flow is one way. */
const LAYERS = {
  components: ['services'],
  directives: ['services', 'router'],
  providers: ['services', 'router', 'head'],
  services: ['warnings', 'router', 'handover', 'head'],
  warnings: ['handover', 'head'],
  router: ['head'],
  handover: ['head'],
  head: [],
};

function layerRules(folder, allowed) {
  const forbidden = Object.keys(LAYERS).filter(
    (name) => name !== folder && !allowed.includes(name),
  );
  const paths = [];
  if (folder === 'head') {
    paths.push('@angular/router', '@angular/common', '@angular/platform-browser');
  } else if (folder !== 'router') {
    paths.push({ name: '@angular/router', importNames: ['Router', 'TitleStrategy'] });
  }
  const patterns = [...forbidden.map((name) => `../**/${name}/*`), ...TEST_CODE];
  return {
    files: [`src/lib/${folder}/**/*.ts`],
    ignores: ['**/*.spec.ts'],
    rules: { 'no-restricted-imports': ['error', { paths, patterns }] },
  };
}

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
    files: ['**/*.spec.ts', 'test/**/*.ts'],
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
    files: ['{site,server}/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*', '@angular/*', ...TEST_CODE] }],
      'no-restricted-globals': ['error', 'Buffer', 'process'],
    },
  },
  Object.entries(LAYERS).map(([folder, allowed]) => layerRules(folder, allowed)),
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
