import type { FormulaDefinition } from '../formula/definition';
import { formulaIdOf } from '../functions/source';
import type { MnemonicDefinition } from '../mnemonics';
import { isFunctionStep } from '../steps/step';
import type { WellDocument } from './model';

export interface Definitions {
  readonly mnemonics: readonly MnemonicDefinition[];
  readonly formulas: readonly FormulaDefinition[];
}

/** Copies into the document the user's mnemonics and formulas that it uses, so that they travel with it. */
export function carryDefinitions(doc: WellDocument, known: Definitions): WellDocument {
  const steps = doc.steps.filter(isFunctionStep);
  const outputs = steps.flatMap(({ output, signature }) => [output, { mnemonic: signature.outputMnemonic ?? '' }]);
  const namesInUse = new Set([...doc.channels, ...outputs].map((named) => named?.mnemonic.toUpperCase()));
  const mnemonics = known.mnemonics.filter(({ mnemonic }) => namesInUse.has(mnemonic.toUpperCase()));

  const missing = new Set(steps.map(({ source }) => formulaIdOf(source)));
  for (const { id } of doc.formulas) missing.delete(id);
  const formulas = known.formulas.filter(({ id }) => missing.has(id));

  const hasSameMnemonics =
    mnemonics.length === doc.mnemonics.length && mnemonics.every((m) => doc.mnemonics.includes(m));
  if (hasSameMnemonics && formulas.length === 0) return doc;
  return { ...doc, mnemonics, formulas: [...doc.formulas, ...formulas] };
}
