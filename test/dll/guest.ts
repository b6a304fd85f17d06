import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { build } from 'vite';
import { alias } from '../../scripts/lib/aliases.mjs';
import { lacks, ROOT, SHARED } from '../support/needs';
import type { Observation, Scenario } from './scenario';

export const WITH_IA32 = join(SHARED, 'bin/with-ia32');

export function lacksGuest(): boolean {
  const prefix = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'with-ia32/prefix.tar');
  return lacks(existsSync(WITH_IA32) && existsSync(prefix), 'Run "../shared/bin/with-ia32 --setup".');
}

/** Plays scenarios in one boot of the emulated machine. It sees the checkout only, so `folder` must lie in it. */
export async function observeInGuest(folder: string, scenarios: Scenario[]): Promise<Observation[]> {
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    ssr: { noExternal: true },
    build: {
      ssr: join(ROOT, 'test/dll/guest-main.ts'),
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'main.cjs' } },
    },
  });
  const [from, to] = [join(folder, 'scenarios'), join(folder, 'observations')];
  writeFileSync(from, serialize(scenarios));
  await promisify(execFile)(WITH_IA32, ['node', join(folder, 'main.cjs'), from, to], { cwd: ROOT });
  return deserialize(readFileSync(to));
}
