import { z } from 'zod';
import type { Header, HeaderItem } from '@core/log';
import { distinctNames } from '../finish';
import { RANGE_ITEM } from '../las/header';

/** The header's own keys, as the items of a LAS ~Well section. */
const WELL_KEYS: Readonly<Record<string, readonly [mnemonic: string, description: string]>> = {
  operator: ['COMP', 'Company'],
  well: ['WELL', 'Well'],
  wellbore: ['WBN', 'Wellbore'],
  field: ['FLD', 'Field'],
  country: ['CTRY', 'Country'],
  serviceCompany: ['SRVC', 'Service company'],
  date: ['DATE', 'Log date'],
};

/** These restate what the data shows. */
const RANGE_KEYS = ['startIndex', 'endIndex', 'step'];

/** The format has no place for the rest of a LAS header, and allows keys of any name. These are Beryl's. */
const OWN_KEYS = {
  well: 'Well information',
  version: 'Version information',
  parameters: 'Parameter information',
  remarks: 'Remarks',
  other: 'Notes',
} as const;
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

const linesSchema = z.array(z.string());
const tableSchema = z.object({ attributes: z.array(z.string()), objects: z.record(z.string(), z.array(z.unknown())) });

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isPlain ? String(value).replace(/\s+/g, ' ').trim() : '';
}

/** Converters keep the parameters of a LAS, LIS or DLIS file as a table with a row for each. */
function itemsOfTable({ attributes, objects }: z.infer<typeof tableSchema>): HeaderItem[] {
  const cell = (row: readonly unknown[], title: RegExp): string =>
    textOf(row[attributes.findIndex((attribute) => title.test(attribute))]);
  return Object.entries(objects).map(([mnemonic, row]) => ({
    mnemonic,
    unit: cell(row, /^units?$/i),
    value: cell(row, /^values?$/i),
    description: cell(row, /^(description|long-name)$/i),
  }));
}

export function headerOf(fields: Readonly<Record<string, unknown>>): Header {
  const items: Record<'well' | 'version' | 'parameters', HeaderItem[][]> = { well: [], version: [], parameters: [] };
  const lines: Record<'remarks' | 'other', string[]> = { remarks: [], other: [] };
  for (const [key, field] of Object.entries(fields)) {
    const table = tableSchema.safeParse(field).data;
    const part = (['well', 'version'] as const).find((each) => OWN_KEYS[each] === key) ?? 'parameters';
    const prose = (['remarks', 'other'] as const).find((each) => OWN_KEYS[each] === key);
    const known = Object.hasOwn(WELL_KEYS, key) ? WELL_KEYS[key] : undefined;
    const value = textOf(field);
    if (table) items[part].push(itemsOfTable(table));
    else if (prose) lines[prose] = linesSchema.safeParse(field).data ?? [value];
    else if (known) items.well.push([{ mnemonic: known[0], unit: '', value, description: known[1] }]);
    else if (!RANGE_KEYS.includes(key)) items.parameters.push([{ mnemonic: key, unit: '', value, description: '' }]);
  }
  const filled = (lists: HeaderItem[][]): HeaderItem[] => lists.flat().filter(({ value }) => value !== '');
  return {
    well: filled(items.well),
    parameters: filled(items.parameters),
    other: lines.other.join('\n'),
    ...(items.version.length > 0 ? { version: filled(items.version) } : {}),
    ...(lines.remarks.length > 0 ? { remarks: lines.remarks } : {}),
  };
}

function tableOfItems(items: readonly HeaderItem[]): z.infer<typeof tableSchema> | undefined {
  const names = distinctNames(items.map(({ mnemonic }) => mnemonic));
  const rows = items.map(
    ({ value, unit, description }, at) => [names[at]!, [value, unit || null, description]] as const,
  );
  const objects = Object.fromEntries(rows.map(([name, row]) => [name, [...row]]));
  return items.length > 0 ? { attributes: ['value', 'unit', 'description'], objects } : undefined;
}

/** The reverse of `headerOf`. A date that is not in the format's own form stays an item of the well. */
export function fieldsOf(header: Header, notes: readonly string[]): Record<string, unknown> {
  const well = header.well.filter(({ mnemonic, value }) => value !== '' && !RANGE_ITEM.test(mnemonic));
  const keyed = Object.entries(WELL_KEYS).flatMap(([key, [wanted]]) => {
    const item = well.find(({ mnemonic }) => mnemonic.toUpperCase() === wanted);
    return item && (key !== 'date' || ISO_DATE.test(item.value)) ? { key, item } : [];
  });
  const other = [header.other, ...notes].filter(Boolean).flatMap((text) => text.split(/\r\n|[\r\n]/));
  return {
    ...Object.fromEntries(keyed.map(({ key, item }) => [key, item.value])),
    [OWN_KEYS.version]: tableOfItems(header.version ?? []),
    [OWN_KEYS.well]: tableOfItems(well.filter((each) => !keyed.some(({ item }) => item === each))),
    [OWN_KEYS.parameters]: tableOfItems(header.parameters),
    [OWN_KEYS.remarks]: header.remarks,
    [OWN_KEYS.other]: other.length > 0 ? other : undefined,
  };
}
