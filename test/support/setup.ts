import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll } from 'vitest';

fc.configureGlobal({ seed: 20261220 });

// No test reads or writes the settings of the person who runs it.
const home = mkdtempSync(join(tmpdir(), 'beryl-home-'));
process.env.BERYL_HOME = home;
afterAll(() => rmSync(home, { recursive: true, force: true }));
