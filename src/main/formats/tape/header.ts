import type { Header, HeaderItem } from '@core/log';

/** The parameters that LAS keeps in its ~Well section, by their names in LIS and DLIS. */
const WELL_ITEMS: readonly [names: string[], mnemonic: string, description: string][] = [
  [['CN'], 'COMP', 'Company'],
  [['WN'], 'WELL', 'Well'],
  [['FN'], 'FLD', 'Field'],
  [['FL'], 'LOC', 'Location'],
  [['COUN'], 'CNTY', 'County'],
  [['STAT'], 'STAT', 'State'],
  [['NATI'], 'CTRY', 'Country'],
  [['SRVC'], 'SRVC', 'Service company'],
  [['DATE'], 'DATE', 'Log date'],
  [['UWI', 'UWID'], 'UWI', 'Unique well identifier'],
  [['APIN'], 'API', 'API number'],
];

/** A header's numbers are single precision, whose further digits are noise. */
export function headerText(value: string | number): string {
  if (typeof value === 'string') return value.replace(/\s+/g, ' ');
  const isSingle = Math.fround(value) === value && !Number.isInteger(value);
  return String(isSingle ? Number(value.toPrecision(7)) : value);
}

/** Sorts a logical file's items into the sections of a LAS header. Those with no value are left out. */
export function headerOf(items: readonly HeaderItem[], comments: readonly string[] = []): Header {
  const filled = items.filter(({ mnemonic, value }) => mnemonic !== '' && value !== '');
  const well = WELL_ITEMS.flatMap(([names, mnemonic, description]) => {
    const item = filled.find((candidate) => names.includes(candidate.mnemonic));
    return item ? [{ ...item, mnemonic, description }] : [];
  });
  const parameters = filled.filter(({ mnemonic }) => !WELL_ITEMS.some(([names]) => names.includes(mnemonic)));
  return { well, parameters, other: comments.join('\n') };
}
