import type { FormulaDefinition } from '../formula/definition';
import type { MnemonicDefinition } from '../mnemonics';
import type { WellDocument } from './model';

export interface Definitions {
  readonly mnemonics: readonly MnemonicDefinition[];
  readonly formulas: readonly FormulaDefinition[];
}

/** Copies into the document the user's mnemonics and formulas that it uses, so that they travel with it. */
export function carryDefinitions(doc: WellDocument, known: Definitions): WellDocument {
  const lastSteps = doc.channels.flatMap(({ history }) => history.slice(-1).filter((step) => step.kind === 'function'));
  const outputs = [...doc.objects.map(({ setup }) => setup.output), ...lastSteps.map(({ output }) => output)];
  const namesInUse = new Set([...doc.channels, ...outputs].map((named) => named?.mnemonic.toUpperCase()));
  const mnemonics = known.mnemonics.filter(({ mnemonic }) => namesInUse.has(mnemonic.toUpperCase()));

  const sources = [...doc.objects, ...lastSteps].map(({ source }) => source);
  const missing = new Set(sources.flatMap((source) => (source.kind === 'formula' ? [source.id] : [])));
  for (const { id } of doc.formulas) missing.delete(id);
  const formulas = known.formulas.filter(({ id }) => missing.has(id));

  const hasSameMnemonics =
    mnemonics.length === doc.mnemonics.length && mnemonics.every((m) => doc.mnemonics.includes(m));
  if (hasSameMnemonics && formulas.length === 0) return doc;
  return { ...doc, mnemonics, formulas: [...doc.formulas, ...formulas] };
}
