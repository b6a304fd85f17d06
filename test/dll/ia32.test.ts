import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { ROOT } from '../support/needs';
import { lacksClang } from './clang';
import { conformanceCases } from './conformance';
import { lacksGuest, observeInGuest } from './guest';
import type { Observation } from './scenario';
import { lacksWindowsBuild } from './support';

const isSkipped = process.platform !== 'linux' || lacksGuest() || lacksWindowsBuild('x86') || lacksClang();

describe.skipIf(isSkipped)('a 32-bit DLL in an emulated machine', () => {
  const cases = conformanceCases('win32-x86', 10).filter(({ isExtra }) => !isExtra);
  let folder: string;
  let seen: Observation[];

  beforeAll(async () => {
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    folder = mkdtempSync(join(ROOT, '.cache/ia32-'));
    seen = await observeInGuest(
      folder,
      cases.map(({ prepare }, i) => prepare(join(folder, `${i}`))),
    );
  }, 1_000_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  for (const [i, { name, verify }] of cases.entries()) test(name, () => verify(seen[i]));
});
