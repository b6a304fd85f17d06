import type { OutputSpec, Signature } from '@core/functions/function';
import { mnemonicProblem, sameMnemonic } from '@core/mnemonics';
import type { Judge } from './declaration';
import { EXTENSION_EXPORTS, EXTENSION_VERSION, MOST_OUTPUTS } from './protocol';
import type { Declaration } from './reply';

type Extension = NonNullable<Declaration['extension']>;

/** A result's name and unit are never guessed, so any doubt about one refuses the library. */
function outputsOf(judge: Judge, { outputCount, outputs }: Extension): OutputSpec[] | undefined {
  if (outputCount === undefined && outputs === undefined) return undefined;
  if (outputCount === undefined || outputs === undefined) {
    judge.refuse('it exports only one of BerylGetNumberOfOutputs and BerylGetOutputInfo');
  }
  if (judge.file.symbols.BerylCurves === undefined)
    judge.refuse('it declares outputs, but does not export BerylCurves');
  judge.count(outputCount, 1, MOST_OUTPUTS, 'BerylGetNumberOfOutputs');

  const specs: OutputSpec[] = [];
  for (const [i, sent] of outputs.entries()) {
    const call = `BerylGetOutputInfo(${i})`;
    const mnemonic = judge.text(sent.mnemonic, call);
    if (mnemonic === '') judge.refuse(`${call} gives no mnemonic`);
    if (mnemonicProblem(mnemonic))
      judge.refuse(`${call} gives the mnemonic "${mnemonic}", which a LAS file cannot hold`);
    if (specs.some((spec) => sameMnemonic(spec.mnemonic, mnemonic)))
      judge.refuse(`${call} repeats the mnemonic ${mnemonic}`);
    if (sent.property === null) judge.refuse(`${call} does not set the property of ${mnemonic}`);
    const quantity = judge.quantity(sent.property, call);
    if (quantity === 'any') judge.refuse(`${call} gives ${mnemonic} the property ANY, which has no unit`);
    specs.push({ mnemonic, quantity, description: judge.text(sent.description, call) });
  }
  return specs;
}

/** Adds what a library declares through Beryl's own exports. */
export function extendSignature(judge: Judge, signature: Signature, extension: Declaration['extension']): Signature {
  const exported = EXTENSION_EXPORTS.filter((name) => judge.file.symbols[name] !== undefined);
  if (exported.length === 0) return signature;
  if (extension?.version !== EXTENSION_VERSION) {
    const cause = extension
      ? `BerylGetVersion returns ${extension.version}, and this Beryl knows only version ${EXTENSION_VERSION}`
      : `it exports ${exported[0]}, but not BerylGetVersion`;
    // Names and help can be done without. Results from Function, where the author meant BerylCurves, cannot.
    if (exported.includes('BerylCurves')) judge.refuse(cause);
    judge.note('warning', `Its names and help are left out: ${cause}.`);
    return signature;
  }

  const taken = new Set<string>();
  const inputs = signature.inputs.map((input, i) => {
    const sent = extension.inputNames?.[i];
    const given = sent === undefined ? '' : judge.text(sent, `BerylGetInputName(${i})`);
    return given === '' ? input : { ...input, name: judge.uniqueName(given, 'Input', 'BerylGetInputName', i, taken) };
  });
  const description = extension.help === undefined ? '' : judge.text(extension.help, 'BerylGetHelp');
  const outputs = outputsOf(judge, extension);
  return {
    ...signature,
    inputs,
    ...(description && { description }),
    ...(outputs && { outputs, outputMnemonic: null }),
  };
}
