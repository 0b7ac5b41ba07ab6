import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// Each folder may import only from those listed for it.
const MAY_IMPORT = {
  emulator: [],
  peripherals: ['emulator'],
  assembler: ['emulator'],
  'scug-1401': ['assembler', 'peripherals', 'emulator'],
  console: ['scug-1401', 'assembler', 'peripherals', 'emulator'],
  cli: ['console', 'scug-1401', 'assembler', 'peripherals', 'emulator'],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), 'test', 'scripts'];

const importRules = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const banned = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${banned.join('|')})/`,
      message: 'Imports run cli → console → scug-1401 → assembler, peripherals → emulator.',
    },
  ];
  if (folder !== 'cli' && folder !== 'console') {
    patterns.push({ regex: '^node:', message: 'This folder also runs in the browser.' });
  }
  return { files: [`${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', '**/generated'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['**/*.ts'],
    ignores: ['test/**', '*.config.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importRules,
);
