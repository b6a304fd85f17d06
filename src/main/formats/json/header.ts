import { z } from 'zod';
import type { Header, HeaderItem } from '@core/log';

/** The header's own keys, as the items of a LAS ~Well section. */
export const WELL_KEYS: Readonly<Record<string, readonly [mnemonic: string, description: string]>> = {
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
  const well: HeaderItem[] = [];
  const parameters: HeaderItem[][] = [];
  for (const [key, field] of Object.entries(fields)) {
    const table = tableSchema.safeParse(field).data;
    const known = Object.hasOwn(WELL_KEYS, key) ? WELL_KEYS[key] : undefined;
    const value = textOf(field);
    if (table) parameters.push(itemsOfTable(table));
    else if (known) well.push({ mnemonic: known[0], unit: '', value, description: known[1] });
    else if (!RANGE_KEYS.includes(key)) parameters.push([{ mnemonic: key, unit: '', value, description: '' }]);
  }
  const isFilled = ({ value }: HeaderItem): boolean => value !== '';
  return { well: well.filter(isFilled), parameters: parameters.flat().filter(isFilled), other: '' };
}
