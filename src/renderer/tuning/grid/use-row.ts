import { createContext, use } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import type { ParameterSpec } from '@core/functions/function';
import { parameterUnit } from '@core/functions/parameters';
import type { ParameterValue } from '@core/functions/setup';
import type { Run } from '@core/steps/step';
import type { UnitSystem } from '@core/units/systems';
import type { Unit } from '@core/units/units';
import { useApp } from '../../state/app-state';
import { dropTexts, rowKey, type Draft } from '../../user-function/drafts';
import type { Entry } from '../use-entry';

export interface GridState {
  readonly entry: Entry;
  /** The first input, whose pass has the likeliest channels for a parameter to follow. */
  readonly first: MirrorChannel | undefined;
  /** Those of the step, where there is one already. */
  readonly runs: readonly Run[] | undefined;
  /** The first field is in the page. */
  readonly onShown: () => void;
  /** Whether a parameter can differ from one depth to another. */
  readonly mayVary: (spec: ParameterSpec) => boolean;
  /** Shows a caution under the grid, until the next one. */
  readonly caution: (text: string | undefined) => void;
}

/** AG Grid's rows carry only their position. Cells read the rest from here, so a keystroke never rebuilds them. */
export const GridContext = createContext<GridState | undefined>(undefined);

export interface GridRow {
  readonly position: number;
}

export interface Row extends GridState {
  readonly key: string;
  readonly spec: ParameterSpec;
  /** With what is typed read in. */
  readonly current: ParameterValue;
  readonly draft: Draft | undefined;
  readonly unit: Unit;
  readonly change: (label: string, changes: Partial<ParameterValue>) => void;
  /** Forgets what is typed in the row. */
  readonly dropDraft: () => void;
}

export function rowAt(state: GridState, position: number, system: UnitSystem): Row {
  const { formId, specs, numbers, drafts, commit } = state.entry;
  const [spec, current] = [specs[position]!, numbers.parameters[position]!];
  const key = rowKey(spec, position);
  const draft = drafts?.[key];
  return {
    ...{ ...state, key, spec, current, draft },
    unit: parameterUnit(spec, draft?.unit ?? current.unit, system),
    change: (label, changes) =>
      commit(label, ({ parameters }) => ({
        parameters: parameters.with(position, { ...parameters[position]!, ...changes }),
      })),
    dropDraft: () => dropTexts(formId, (row) => row === key),
  };
}

export function useRow({ position }: GridRow): Row {
  const system = useApp((state) => state.doc.unitSystem);
  return rowAt(use(GridContext)!, position, system);
}

export interface CellProps {
  readonly data: GridRow;
}
