import type { Header, HeaderItem } from '@core/log';

const WELL_ITEMS: readonly [RegExp, string][] = [
  [/^well( ?name)?$/i, 'WELL'],
  [/^(company|operator)$/i, 'COMP'],
  [/^field$/i, 'FLD'],
];

/** Title lines are kept as notes. Those that name the well or a station's depth become header items too. */
export function headerOfTitles(titles: readonly string[]): Header {
  const well: HeaderItem[] = [];
  const parameters: HeaderItem[] = [];
  for (const title of titles) {
    const [, label = '', unit = '', value = ''] =
      /^([a-z][a-z ]*[a-z]) ?(?:[([](\w+)[)\]])? ?[:=\t,;][\s,;]*(.*[^\s,;])/i.exec(title.slice(0, 200)) ?? [];
    const mnemonic = WELL_ITEMS.find(([pattern]) => pattern.test(label))?.[1];
    const item = { unit, value: value.replace('\t', ' '), description: label };
    if (mnemonic) well.push({ mnemonic, ...item });
    else if (/^station depth$/i.test(label)) parameters.push({ mnemonic: 'STDP', ...item });
  }
  return { well, parameters, other: titles.join('\n') };
}
