import { parse } from 'node:path';
import { UserError } from '@core/errors';
import type { ParameterSpec, Signature } from '@core/functions/function';
import { LONGEST_MNEMONIC, mnemonicProblem } from '@core/mnemonics';
import { formatCount, formatNumber } from '@core/numbers';
import { PROPERTIES, quantityOfProperty } from '@core/properties';
import type { AskedQuantity } from '@core/quantities';
import { extendSignature } from './extension';
import type { LibraryFile } from './library-file';
import { MOST_INPUTS, MOST_PARAMETERS, TEXT_BYTES } from './protocol';
import type { Declaration } from './reply';
import { sentLine } from './text';

/** A flaw in a declaration that leaves the library usable. `beryl check` fails on a fault. */
export interface Flaw {
  readonly severity: 'warning' | 'fault';
  readonly message: string;
}

function finite(value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
}

/**
 * Judges what a library's getters answered. Whatever leaves a unit or a call in doubt refuses the library.
 * What an old library may well get away with elsewhere is a flaw: reported, and made harmless.
 */
export class Judge {
  readonly flaws: Flaw[] = [];

  constructor(readonly file: LibraryFile) {}

  signature(declaration: Declaration): Signature {
    const { symbols, name: fileName } = this.file;
    const name = this.text(declaration.name, 'GetFunctionName');
    if (name === '') this.note('warning', "GetFunctionName gives no name, so the file's name stands in.");
    if (declaration.inputCount === 0) {
      this.refuse('GetNumberOfInputY returns 0, but a result takes its depths from the first input');
    }
    this.count(declaration.inputCount, 1, MOST_INPUTS, 'GetNumberOfInputY');
    this.count(declaration.parameterCount, 0, MOST_PARAMETERS, 'GetNumberOfInputCste');
    if (declaration.parameterCount > 0 && symbols.GetInputCsteInfo === undefined) {
      this.refuse('it has parameters, but does not export GetInputCsteInfo');
    }
    const taken = new Set<string>();
    return {
      name: name || parse(fileName).name,
      inputs: declaration.inputs.map((code, i) => ({ quantity: this.quantity(code, `GetInputYProperties(${i})`) })),
      parameters: declaration.parameters.map((parameter, i) => this.parameter(parameter, i, taken)),
      outputMnemonic: declaration.mnemonic === undefined ? null : this.mnemonic(declaration.mnemonic),
      acceptsAbsent: symbols.SetAbsentValue !== undefined,
    };
  }

  refuse(cause: string): never {
    throw new UserError(`${this.file.name} cannot be used: ${cause}. Correct the library and build it again.`);
  }

  note(severity: Flaw['severity'], message: string): void {
    this.flaws.push({ severity, message });
  }

  count(count: number, least: number, most: number, call: string): void {
    if (count >= least && count <= most) return;
    this.refuse(`${call} returns ${count}, and the count must be from ${least} to ${formatCount(most)}`);
  }

  text(sent: string | null, call: string): string {
    if (sent === null)
      this.refuse(`${call} writes unterminated text, with no zero in ${formatCount(TEXT_BYTES)} bytes`);
    return sentLine(sent);
  }

  quantity(code: number, call: string): AskedQuantity {
    const known = `the API has 0 to ${PROPERTIES.length - 1}`;
    return quantityOfProperty(
      PROPERTIES[code] ?? this.refuse(`${call} gives the unknown property ${code}, and ${known}`),
    );
  }

  /** Parameters and inputs are set and remembered by name, so each needs its own. */
  uniqueName(given: string, unnamed: string, call: string, i: number, taken: Set<string>): string {
    let name = given || `${unnamed} ${i + 1}`;
    while (taken.has(name.toLowerCase())) name = `${name} (${i + 1})`;
    taken.add(name.toLowerCase());
    const cause = given === '' ? 'gives no name' : `repeats the name "${given}"`;
    if (name !== given) this.note('warning', `${call}(${i}) ${cause}, so it is shown as "${name}".`);
    return name;
  }

  private parameter(sent: Declaration['parameters'][number], i: number, taken: Set<string>): ParameterSpec {
    const name = this.uniqueName(
      this.text(sent.name, `GetInputCsteInfo(${i})`),
      'Parameter',
      'GetInputCsteInfo',
      i,
      taken,
    );
    const call = `GetInputCsteInfo(${i}), for "${name}",`;
    const unset = (what: string, instead: string): void =>
      this.note('warning', `${call} does not set the ${what}, so ${instead}.`);
    if (sent.property === null) unset('property', 'the value is passed as typed, with no unit');
    if (sent.min === null) unset('minimum', 'there is none');
    if (sent.max === null) unset('maximum', 'there is none');
    if (sent.default === null) unset('default', 'it is 0');

    const quantity = sent.property === null ? 'number' : this.quantity(sent.property, call);
    const [min, max, initial] = [finite(sent.min ?? -Infinity), finite(sent.max ?? Infinity), sent.default ?? 0];
    const show = (value: number): string => formatNumber(value, 10);
    if (Number.isNaN(min) || Number.isNaN(max)) this.refuse(`${call} gives a bound that is not a number`);
    if (min > max) this.refuse(`${call} gives a minimum of ${show(min)}, above its maximum of ${show(max)}`);
    if (!Number.isFinite(initial)) this.refuse(`${call} gives a default that is not a finite number`);
    if (initial < min || initial > max) {
      const range = `outside its range of ${show(min)} to ${show(max)}`;
      this.note('fault', `${call} gives a default of ${show(initial)}, ${range}. Set a value within it to run.`);
    }
    return { name, quantity, min, max, default: initial };
  }

  private mnemonic(sent: string | null): string | null {
    const given = this.text(sent, 'GetOutputMnemo');
    if (given === '') {
      this.note('warning', 'GetOutputMnemo returns TRUE but gives no mnemonic, so the user picks one.');
      return null;
    }
    if (mnemonicProblem(given) === undefined) return given;
    const usable = given.replace(/[\s.:\p{C}]|^[~#]/gu, '_').slice(0, LONGEST_MNEMONIC);
    this.note('warning', `GetOutputMnemo gives a mnemonic that a LAS file cannot hold, so it becomes ${usable}.`);
    return usable;
  }
}

export function judgeDeclaration(file: LibraryFile, declaration: Declaration): { signature: Signature; flaws: Flaw[] } {
  const judge = new Judge(file);
  return { signature: extendSignature(judge, judge.signature(declaration), declaration.extension), flaws: judge.flaws };
}
