import { join } from 'node:path';
import { ROOT } from '../../scripts/electron.mjs';
import { libraryExtension, NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';

export const CORRECTION_LIBRARY = join(
  ROOT,
  'out/samples',
  NATIVE_TARGET,
  `deviation_correction${libraryExtension(NATIVE_TARGET)}`,
);

/** The app's `run` call for the sample, on the first WFDE and the last DEVI of the open document. */
export async function correctionRequest(call) {
  await call('addLibraries', { paths: [CORRECTION_LIBRARY] });
  const { channels } = (await call('getState')).doc;
  const slots = [
    channels.find(({ mnemonic }) => mnemonic === 'WFDE').id,
    channels.findLast(({ mnemonic }) => mnemonic === 'DEVI').id,
  ];
  const setup = { slots, parameters: [], output: { mnemonic: 'DCOR', quantity: 'density' }, passAbsent: false };
  return { functionId: `library:${CORRECTION_LIBRARY}`, setup, overwrite: false };
}
