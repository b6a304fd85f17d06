import { join } from 'node:path';
import { ROOT } from '../../scripts/electron.mjs';
import { libraryExtension, NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';

export function correctionLibrary(target) {
  return join(ROOT, 'out/samples', target, `deviation_correction${libraryExtension(target)}`);
}

export const CORRECTION_LIBRARY = correctionLibrary(NATIVE_TARGET);

/** The app's `run` call for the sample, on the first WFDE and the last DEVI of the open document. */
export async function correctionRequest(call) {
  const { channels } = (await call('getState')).doc;
  const slots = [
    channels.find(({ mnemonic }) => mnemonic === 'WFDE').id,
    channels.findLast(({ mnemonic }) => mnemonic === 'DEVI').id,
  ];
  return requestOn(call, CORRECTION_LIBRARY, slots);
}

export async function requestOn(call, library, slots) {
  await call('addLibraries', { paths: [library] });
  const setup = { slots, parameters: [], output: { mnemonic: 'DCOR', quantity: 'density' }, passAbsent: false };
  return { functionId: `library:${library}`, setup, overwrite: false };
}
