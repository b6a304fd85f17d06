import { newId } from '@core/document/ids';
import { UserError } from '@core/errors';
import { countOf } from '@core/numbers';
import { systemUnit, type UnitSystem } from '@core/units/systems';
import type { Unit } from '@core/units/units';
import type { ZoneTable } from '@core/well/zone-table';
import { ZONE_TYPE_LABELS, zonesProblem, zoneTypeSchema, type Zone, type ZoneType } from '@core/well/zones';
import type { EntryColumn } from './table-columns';
import { shownIn, typedProblem, UNTYPED, valueOf, type TypedNumber } from './typed-number';

/** A row of the table of zones, as it is typed. */
export interface ZoneEntry extends Pick<Zone, 'id' | 'name' | 'type'> {
  readonly top: TypedNumber;
  readonly base: TypedNumber;
}

export function blankEntry(type: ZoneType): ZoneEntry {
  return { id: newId(), name: '', type, top: UNTYPED, base: UNTYPED };
}

export function isBlank({ name, top, base }: ZoneEntry): boolean {
  return `${name}${top.text}${base.text}`.trim() === '';
}

export function entryOf({ id, name, type, top, base }: Zone, unit: Unit): ZoneEntry {
  return {
    id,
    name,
    type,
    top: shownIn(top, unit),
    base: type === 'marker' && base === top ? UNTYPED : shownIn(base, unit),
  };
}

/** The next entry starts with the type of the one before it. */
export function withBlank(entries: readonly ZoneEntry[]): ZoneEntry[] {
  const last = entries.at(-1);
  return last && isBlank(last) ? [...entries] : [...entries, blankEntry(last?.type ?? 'perforation')];
}

function typeNamed(text: string): ZoneType {
  const type = zoneTypeSchema.safeParse(text.toLowerCase()).data;
  if (!type) throw new UserError(`"${text}" is not a type of zone. Use one of ${zoneTypeSchema.options.join(', ')}.`);
  return type;
}

export function zoneColumns(unit: Unit): EntryColumn<ZoneEntry>[] {
  const depth = (end: 'top' | 'base', title: string): EntryColumn<ZoneEntry> => ({
    title: `${title} (${unit.symbol})`,
    width: 110,
    isNumber: true,
    get: (row) => row[end].text,
    set: (row, text) => ({ ...row, [end]: { text } }),
    isInvalid: (row) => row[end].text.trim() !== '' && Number.isNaN(valueOf(row[end], unit)),
  });
  return [
    { title: 'Name', get: ({ name }) => name, set: (row, name) => ({ ...row, name }) },
    depth('top', 'Top'),
    depth('base', 'Base'),
    {
      title: 'Type',
      width: 130,
      choices: ZONE_TYPE_LABELS,
      get: ({ type }) => type,
      set: (row, text) => ({ ...row, type: typeNamed(text) }),
    },
  ];
}

/** The zones that the entries give, and the first thing that is wrong with them. */
export function readEntries(entries: readonly ZoneEntry[], system: UnitSystem): { zones: Zone[]; problem?: string } {
  const unit = systemUnit('depth', system);
  const zones: Zone[] = [];
  for (const { id, type, top, ...entry } of entries.filter((one) => !isBlank(one))) {
    const name = entry.name.trim();
    const base = type === 'marker' && entry.base.text.trim() === '' ? top : entry.base;
    const of = name || 'a zone with no name';
    const problem = typedProblem(top, unit, `The top of ${of}`) ?? typedProblem(base, unit, `The base of ${of}`);
    if (problem)
      return {
        zones,
        problem:
          base.text.trim() === '' && top.text.trim() !== ''
            ? `${of} has no base. Type one, or make it a marker.`
            : problem,
      };
    zones.push({ id, name, type, top: valueOf(top, unit), base: valueOf(base, unit) });
  }
  return { zones, problem: zonesProblem(zones, system) };
}

/**
 * Brings a table's rows in. One with the name of an earlier entry takes its place and its id, so that values given
 * by zone stay with it. A row with no type keeps that entry's, or takes the type of the blank last one.
 */
export function merged(
  before: readonly ZoneEntry[],
  table: ZoneTable,
  unit: Unit,
): { entries: ZoneEntry[]; summary: string } {
  const keyOf = (name: string): string => name.trim().toUpperCase();
  const entries = before.filter((entry) => !isBlank(entry));
  const places = new Map(entries.map(({ name }, place) => [keyOf(name), place]));
  const usual = before.at(-1)!.type === 'marker' ? 'other' : before.at(-1)!.type;
  let [replaced, untyped] = [0, 0];
  for (const row of table.rows) {
    let { name } = row;
    const isTaken = (): boolean => entries.some((entry) => keyOf(entry.name) === keyOf(name));
    for (let number = 1; row.isUnnamed && isTaken(); number++) name = name.replace(/\d+$/, String(number));
    const place = places.get(keyOf(name)) ?? entries.length;
    places.delete(keyOf(name));
    const earlier = entries[place];
    const type = row.type ?? earlier?.type ?? usual;
    entries[place] = entryOf({ ...row, name, type, id: earlier?.id ?? newId() }, unit);
    if (earlier) replaced++;
    else if (!row.type) untyped++;
  }
  const summary = [
    `Added ${countOf(table.rows.length - replaced, 'zone')}${replaced > 0 ? `, and replaced ${replaced} of the same name` : ''}.`,
    untyped > 0 && `${untyped} had no type, and ${untyped === 1 ? 'is' : 'are'} set to ${ZONE_TYPE_LABELS[usual]}.`,
    table.columns.length > 0 && `Left out: ${table.columns.map(({ title }) => title).join(', ')}.`,
  ];
  // The blank entry stays the same one, since it may have the focus.
  return { entries: [...entries, before.at(-1)!], summary: [...summary.filter(Boolean), ...table.warnings].join(' ') };
}
