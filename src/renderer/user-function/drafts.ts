import { useMemo } from 'react';
import { create } from 'zustand';
import type { ParameterSpec } from '@core/functions/function';
import { parameterUnit, readParameter, valueProblem } from '@core/functions/parameters';
import type { ParameterValue } from '@core/functions/setup';
import type { UnitSystem } from '@core/units/systems';
import { useApp } from '../state/app-state';

/** Text in a parameter's field that is not its value yet: still being typed, or refused. */
export interface Draft {
  readonly text: string;
  /** The symbol of the unit that it was typed in. */
  readonly unit: string;
}

/** By form, and then by `draftKey`. They are kept here so that Generate can see them from anywhere. */
export const useDrafts = create<Record<string, Record<string, Draft | undefined> | undefined>>(() => ({}));

export function draftKey({ name, quantity }: ParameterSpec, position: number): string {
  return `${position} ${quantity} ${name}`;
}

export function setDraft(formId: string, key: string, draft: Draft | undefined): void {
  useDrafts.setState((forms) => ({ [formId]: { ...forms[formId], [key]: draft } }));
}

export function clearDrafts(formId: string): void {
  useDrafts.setState({ [formId]: undefined });
}

export interface Typed {
  /** The values with every acceptable draft read in. */
  readonly values: ParameterValue[];
  /** For each parameter, why its text is refused. */
  readonly problems: (string | undefined)[];
}

export function readDrafts(
  drafts: Record<string, Draft | undefined> | undefined,
  specs: readonly ParameterSpec[],
  values: readonly ParameterValue[],
  system: UnitSystem,
): Typed {
  const readings = specs.map((spec, position) => {
    const draft = drafts?.[draftKey(spec, position)];
    if (draft) return readParameter(spec, draft.text, parameterUnit(spec, draft.unit, system));
    // A library's own default can be out of its range.
    const { value, unit } = values[position]!;
    return { value, problem: valueProblem(spec, value, parameterUnit(spec, unit, system)) };
  });
  return {
    values: values.map((old, position) => ({ ...old, value: readings[position]?.value ?? old.value })),
    problems: readings.map((reading) => reading.problem),
  };
}

export function useTyped(formId: string, specs: readonly ParameterSpec[], values: readonly ParameterValue[]): Typed {
  const drafts = useDrafts((forms) => forms[formId]);
  const system = useApp((state) => state.doc.unitSystem);
  return useMemo(() => readDrafts(drafts, specs, values, system), [drafts, specs, values, system]);
}
