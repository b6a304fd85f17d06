import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from './support/needs';

const eslint = new ESLint({ cwd: ROOT, overrideConfig: ts.configs.disableTypeChecked });

test.each([
  ['src/core/x.ts', 'node:fs', false],
  ['src/core/x.ts', '@main/files', false],
  ['src/core/x.ts', 'react', false],
  ['src/renderer/x.ts', 'electron', false],
  ['src/renderer/tree/x.ts', '../../main/files', false],
  ['src/main/workspace/x.ts', 'electron', false],
  ['src/main/workspace/x.ts', '../cli/terminal', false],
  ['src/main/formats/x.ts', '../workspace/jobs', false],
  ['src/main/formats/x.ts', '../engine/catalog', false],
  ['src/main/engine/x.ts', '../workspace/jobs', false],
  ['src/renderer/commands/x.ts', '../tree/commands', false],
  ['src/main/dll/x.ts', 'koffi', false],
  ['src/main/dll/helper/x.ts', 'koffi', true],
  ['src/main/desktop/x.ts', 'electron', true],
  ['src/renderer/x.ts', '@core/curve', true],
])('the linter lets %s import %s: %s', async (filePath, module, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`import '${module}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['no-restricted-imports']);
});
