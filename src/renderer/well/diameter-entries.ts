import type { MirrorDocument } from '@core/contract/state';
import { newId } from '@core/document/ids';
import { systemUnit, type UnitSystem } from '@core/units/systems';
import { fromInternal, toInternal } from '@core/units/units';
import { diameterProblem, type DiameterSteps } from '@core/well/diameter-steps';
import { reachOf } from '@core/well/survey-channels';
import type { EntryColumn } from './table-columns';
import { shownIn, typedProblem, UNTYPED, valueOf, type TypedNumber } from './typed-number';

export interface StepEntry {
  readonly id: string;
  readonly top: TypedNumber;
  readonly diameter: TypedNumber;
}

export function blankStep(): StepEntry {
  return { id: newId(), top: UNTYPED, diameter: UNTYPED };
}

export function isBlank({ top, diameter }: StepEntry): boolean {
  return `${top.text}${diameter.text}`.trim() === '';
}

export function withBlank(entries: readonly StepEntry[]): StepEntry[] {
  return entries.length > 0 && isBlank(entries.at(-1)!) ? [...entries] : [...entries, blankStep()];
}

export function entriesOf(table: DiameterSteps | null, system: UnitSystem): StepEntry[] {
  const [depth, diameter] = [systemUnit('depth', system), systemUnit('diameter', system)];
  return (table?.steps ?? []).map((step) => ({
    id: newId(),
    top: shownIn(step.top, depth),
    diameter: shownIn(step.diameter, diameter),
  }));
}

/** A round depth below every log and station, with room for a pass to be shifted. */
export function usualBase({ frames, unitSystem }: MirrorDocument): number | undefined {
  const unit = systemUnit('depth', unitSystem);
  const depths = frames.map(({ index }) =>
    index.quantity === 'depth' ? reachOf(index).base : (index.stationDepth ?? NaN),
  );
  const deepest = Math.max(...depths.filter(Number.isFinite));
  return Number.isFinite(deepest)
    ? toInternal(100 * Math.ceil(fromInternal(deepest + 10, unit) / 100), unit)
    : undefined;
}

export function stepColumns(system: UnitSystem): EntryColumn<StepEntry>[] {
  const column = (field: 'top' | 'diameter', title: string): EntryColumn<StepEntry> => {
    const unit = systemUnit(field === 'top' ? 'depth' : 'diameter', system);
    return {
      title: `${title} (${unit.symbol})`,
      isNumber: true,
      get: (row) => row[field].text,
      set: (row, text) => ({ ...row, [field]: { text } }),
      isInvalid: (row) => row[field].text.trim() !== '' && Number.isNaN(valueOf(row[field], unit)),
    };
  };
  return [column('top', 'Top'), column('diameter', 'Diameter')];
}

/** The steps that the entries give, or the first thing that is wrong with them. */
export function readSteps(
  entries: readonly StepEntry[],
  base: TypedNumber,
  system: UnitSystem,
): DiameterSteps | string {
  const [depth, across] = [systemUnit('depth', system), systemUnit('diameter', system)];
  const typed = entries.filter((entry) => !isBlank(entry));
  const problems = typed.map(
    ({ top, diameter }) =>
      typedProblem(top, depth, 'A top') ??
      typedProblem(diameter, across, `The diameter at ${top.text.trim()} ${depth.symbol}`),
  );
  const steps = typed.map(({ top, diameter }) => ({ top: valueOf(top, depth), diameter: valueOf(diameter, across) }));
  const table = { steps, base: valueOf(base, depth) };
  return (
    problems.find(Boolean) ??
    typedProblem(base, depth, 'The end of the last step') ??
    diameterProblem(table, system) ??
    table
  );
}
