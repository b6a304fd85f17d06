import type { ParameterSpec } from '@core/functions/function';
import { parameterUnit, readParameter, valueProblem, type ParameterReading } from '@core/functions/parameters';
import type { ParameterValue, Setup } from '@core/functions/setup';
import { looksLikeThousands } from '@core/numbers';
import type { UnitSystem } from '@core/units/systems';
import type { Zone } from '@core/well/zones';
import { CONSTANT, LIMIT_ROW, rowKey, type Draft, type Drafts } from './drafts';

/** The part of a setup that is typed as numbers. */
export type Numbers = Pick<Setup, 'parameters' | 'limit'>;

export interface CellProblem {
  readonly row: string;
  readonly cell: string;
  readonly message: string;
}

export interface Typed {
  /** With every acceptable draft read in. */
  readonly numbers: Numbers;
  readonly problems: readonly CellProblem[];
}

interface Surroundings {
  readonly zones: readonly Zone[];
  readonly unitSystem: UnitSystem;
}

const DEPTH = { quantity: 'depth', min: -Number.MAX_VALUE, max: Number.MAX_VALUE, default: 0 } as const;
export const LIMIT_ENDS: Record<'top' | 'base', ParameterSpec> = {
  top: { ...DEPTH, name: 'Top' },
  base: { ...DEPTH, name: 'Base' },
};

export function nameInZone({ name }: Pick<ParameterSpec, 'name'>, zone: Zone | undefined): string {
  return zone ? `${name} in ${zone.name}` : name;
}

export function cellValue({ value, zones }: ParameterValue, cell: string): number | undefined {
  return cell === CONSTANT ? value : zones?.[cell];
}

/** No value empties a zone's cell, and leaves the constant as it is. */
export function withCell(old: ParameterValue, cell: string, value: number | undefined): ParameterValue {
  if (cell === CONSTANT) return { ...old, value: value ?? old.value };
  const zones = { ...old.zones };
  if (value === undefined) delete zones[cell];
  else zones[cell] = value;
  return { ...old, zones: Object.keys(zones).length > 0 ? zones : undefined };
}

function readRow(
  spec: ParameterSpec,
  stored: ParameterValue,
  draft: Draft | undefined,
  { zones, unitSystem }: Surroundings,
  refuse: (cell: string, message: string) => void,
): ParameterValue {
  const unit = parameterUnit(spec, draft?.unit ?? stored.unit, unitSystem);
  return [undefined, ...zones].reduce((parameter, zone) => {
    const cell = zone?.id ?? CONSTANT;
    const named = { ...spec, name: nameInZone(spec, zone) };
    const [text, old] = [draft?.texts[cell], cellValue(stored, cell)];
    if (text === undefined) {
      // A library's own default can be out of its range.
      const problem = old === undefined || (!zone && stored.channelId) ? undefined : valueProblem(named, old, unit);
      if (problem) refuse(cell, problem);
      return parameter;
    }
    if (zone && text.trim() === '') return withCell(parameter, cell, undefined);
    const { value, problem } = readParameter(named, text, unit);
    if (problem === undefined) return withCell(parameter, cell, value);
    refuse(cell, problem);
    return parameter;
  }, stored);
}

/** For a field in which a misread number would not show at once in a preview. */
export function readPlainly(
  spec: ParameterSpec,
  text: string,
  unit: ReturnType<typeof parameterUnit>,
): ParameterReading {
  return looksLikeThousands(text)
    ? { problem: `${text.trim()} can be read in two ways. Leave the comma out, or use a point.` }
    : readParameter(spec, text, unit);
}

export function tidyLimit({ top, base, zoneIds }: NonNullable<Numbers['limit']>): Numbers['limit'] {
  const limit = { top, base, zoneIds: zoneIds?.length ? zoneIds : undefined };
  return Object.values(limit).some((part) => part !== undefined) ? limit : undefined;
}

function readLimit(
  stored: Numbers['limit'],
  draft: Draft | undefined,
  system: UnitSystem,
  refuse: (cell: string, message: string) => void,
): Numbers['limit'] {
  if (!draft) return stored;
  const limit = { ...stored };
  const ends = (['top', 'base'] as const).filter((end) => draft.texts[end] !== undefined);
  for (const end of ends) {
    const [spec, text] = [LIMIT_ENDS[end], draft.texts[end]!];
    const reading = text.trim() === '' ? undefined : readPlainly(spec, text, parameterUnit(spec, draft.unit, system));
    if (reading?.problem) refuse(end, reading.problem);
    else limit[end] = reading?.value;
  }
  if ((limit.top ?? -Infinity) < (limit.base ?? Infinity)) return tidyLimit(limit);
  for (const end of ends) refuse(end, 'The top must be above the base.');
  return stored;
}

export function readDrafts(
  drafts: Drafts | undefined,
  specs: readonly ParameterSpec[],
  stored: Numbers,
  doc: Surroundings,
): Typed {
  const problems: CellProblem[] = [];
  const refuser = (row: string) => (cell: string, message: string) => void problems.push({ row, cell, message });
  const parameters = specs.map((spec, position) => {
    const row = rowKey(spec, position);
    return readRow(spec, stored.parameters[position]!, drafts?.[row], doc, refuser(row));
  });
  const limit = readLimit(stored.limit, drafts?.[LIMIT_ROW], doc.unitSystem, refuser(LIMIT_ROW));
  return { numbers: { parameters, limit }, problems };
}

export function problemAt({ problems }: Typed, row: string, cell: string): string | undefined {
  return problems.find((problem) => problem.row === row && problem.cell === cell)?.message;
}
