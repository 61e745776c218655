import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.js';

/** Keeps imports running one way. */
const mayNotImport = (files, ...folders) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns: folders.map((folder) => `../**/${folder}/**`) }],
  },
});

export default defineConfig(
  globalIgnores(['**/dist/', 'storybook-static/']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  {
    files: ['src/**/*.ts', 'stories/**/*.ts', '.storybook/*.ts'],
    extends: [
      typescript.configs.recommendedTypeChecked,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
    ],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  // Without types: these apps are checked against the packed package, by their own tests.
  { files: ['test/frameworks/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**'],
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { 'local/no-import-circles': 'error' },
  },
  mayNotImport(['src/core/**', 'src/quest/**', 'src/store/**', 'src/styles/**'], 'elements', 'layers'),
  mayNotImport(['src/layers/**'], 'elements'),
  // It fills in the platform, and knows nothing of the kit.
  { files: ['src/testing/**'], rules: { 'no-restricted-imports': ['error', { patterns: ['../*'] }] } },
  { files: ['test/dom/app/**'], languageOptions: { globals: { expect: 'readonly' } } },
);
