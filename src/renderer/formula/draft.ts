import { newId } from '@core/document/ids';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulaProblem, namesIn, type FormulaProblem } from '@core/formula/formula';
import type { ParameterSpec } from '@core/functions/function';
import { formatValue, parameterUnit } from '@core/functions/parameters';
import { sameMnemonic } from '@core/mnemonics';
import { parseUnambiguous } from '@core/numbers';
import type { AskedQuantity } from '@core/quantities';
import type { UnitSystem } from '@core/units/systems';
import { toInternal, type Unit } from '@core/units/units';

export const PARAMETER_FIELDS = { default: 'Default', min: 'Minimum', max: 'Maximum' } as const;
export type ParameterField = keyof typeof PARAMETER_FIELDS;
const FIELDS = Object.keys(PARAMETER_FIELDS) as ParameterField[];
const NO_BOUND = { default: NaN, min: -Number.MAX_VALUE, max: Number.MAX_VALUE };

export interface InputDraft {
  readonly key: string;
  readonly name: string;
  readonly quantity: AskedQuantity;
  /** A value to try the formula on, in the unit system's unit. */
  readonly trial: string;
}

export interface ParameterDraft {
  readonly key: string;
  /** Its numbers stand for the fields that have not been typed in, so that opening a formula never rounds them. */
  readonly spec: ParameterSpec;
  readonly unit: Unit;
  readonly typed: Partial<Record<ParameterField, string>>;
}

/** A formula as it is being typed. */
export interface Draft extends Omit<FormulaDefinition, 'inputs' | 'parameters'> {
  readonly inputs: readonly InputDraft[];
  readonly parameters: readonly ParameterDraft[];
}

export function inputDraft(name: string, quantity: AskedQuantity = 'any'): InputDraft {
  return { key: newId(), name, quantity, trial: '' };
}

export function parameterDraft(spec: ParameterSpec, system: UnitSystem): ParameterDraft {
  return { key: newId(), spec, unit: parameterUnit(spec, null, system), typed: {} };
}

export function newParameter(name: string, system: UnitSystem): ParameterDraft {
  return parameterDraft({ name, quantity: 'number', ...NO_BOUND, default: 1 }, system);
}

export function draftOf(definition: FormulaDefinition, system: UnitSystem): Draft {
  return {
    ...definition,
    inputs: definition.inputs.map(({ name, quantity }) => inputDraft(name, quantity)),
    parameters: definition.parameters.map((spec) => parameterDraft(spec, system)),
  };
}

export function fieldText({ spec, unit, typed }: ParameterDraft, field: ParameterField): string {
  return typed[field] ?? (Math.abs(spec[field]) >= 1e300 ? '' : formatValue(spec[field], unit));
}

/** In the internal unit. NaN for text that is not a number, or that may be read in two ways. */
export function fieldValue({ spec, unit, typed }: ParameterDraft, field: ParameterField): number {
  const text = typed[field];
  if (text === undefined) return spec[field];
  if (text.trim() === '') return NO_BOUND[field];
  const value = toInternal(parseUnambiguous(text) ?? NaN, unit);
  return Number.isFinite(value) ? value : NaN;
}

/** Another unit keeps the physical values. */
export function withUnit(draft: ParameterDraft, unit: Unit): ParameterDraft {
  const [spec, typed] = [{ ...draft.spec }, { ...draft.typed }];
  for (const field of FIELDS.filter((one) => !Number.isNaN(fieldValue(draft, one)))) {
    spec[field] = fieldValue(draft, field);
    delete typed[field];
  }
  return { ...draft, spec, unit, typed };
}

/** Another meaning keeps the numbers as they are shown. */
export function withMeaning(
  draft: ParameterDraft,
  meaning: Partial<ParameterSpec>,
  system: UnitSystem,
): ParameterDraft {
  const spec = { ...draft.spec, ...meaning };
  const unit = parameterUnit(spec, spec.quantity === draft.spec.quantity ? draft.unit.symbol : null, system);
  return { ...draft, spec, unit, typed: Object.fromEntries(FIELDS.map((field) => [field, fieldText(draft, field)])) };
}

export function definitionOf(draft: Draft): FormulaDefinition {
  return {
    ...draft,
    name: draft.name.trim(),
    inputs: draft.inputs.map(({ name, quantity }) => ({ name: name.trim(), quantity })),
    parameters: draft.parameters.map((parameter) => {
      const [value, min, max] = FIELDS.map((field) => fieldValue(parameter, field)) as [number, number, number];
      // A default that is typed as its bound is shown must not fall outside it by rounding.
      const bound = (['min', 'max'] as const).find(
        (end) => fieldText(parameter, end) === fieldText(parameter, 'default'),
      );
      const spec = { ...parameter.spec, name: parameter.spec.name.trim(), min, max };
      return { ...spec, default: bound && !Number.isNaN(value) ? spec[bound] : value };
    }),
  };
}

/** Why a draft cannot be saved, if it cannot. `others` are the formulas that already exist. */
export function draftProblem(draft: Draft, others: readonly FormulaDefinition[]): FormulaProblem | undefined {
  const definition = definitionOf(draft);
  const problem = formulaProblem(definition);
  if (problem?.column !== undefined) return problem;
  for (const parameter of draft.parameters) {
    const field = FIELDS.find((one) => Number.isNaN(fieldValue(parameter, one)));
    if (!field) continue;
    const what = `The ${PARAMETER_FIELDS[field].toLowerCase()} of ${parameter.spec.name || 'a parameter'}`;
    return { message: `${what} is not a plain number. Type one such as 1250.5, with no thousands separator.` };
  }
  const isTaken = others.some(({ id, name }) => id !== draft.id && sameMnemonic(name, definition.name));
  return (
    problem ?? (isTaken ? { message: `Another formula is called ${definition.name}. Choose another name.` } : undefined)
  );
}

/** The names in the expression that are neither inputs nor parameters yet. */
export function undeclaredNames({ expression, inputs, parameters }: Draft): string[] {
  const declared = [...inputs, ...parameters.map(({ spec }) => spec)].map(({ name }) => name.trim());
  try {
    return namesIn(expression).filter((name) => !declared.some((other) => sameMnemonic(other, name)));
  } catch {
    return [];
  }
}
