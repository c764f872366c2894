import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'test/**'];

/** Imports point one way: three → streaming → core. */
function forbidImports(name, forbidden) {
  const patterns = [
    { regex: `^(${forbidden.join('|')})(/|$)`, message: `The ${name} package sits below this one.` },
    { regex: '^node:', message: 'Packages must bundle for a browser.' },
    { regex: '(^|/)(core|streaming|three|earth)/src/', message: 'Import another package by its name.' },
  ];
  return {
    files: [`packages/${name}/src/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', 'packages/earth/data/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbidImports('core', ['three', '@globe-tiles/(three|streaming|earth|react)']),
  forbidImports('earth', ['three', '@globe-tiles/(three|streaming|react)']),
  forbidImports('streaming', ['three', '@globe-tiles/(three|react)']),
  forbidImports('three', ['react', '@globe-tiles/react']),
  {
    files: ['packages/core/src/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'fetch', 'performance', 'Date', 'setTimeout', 'Worker'],
    },
  },
);
