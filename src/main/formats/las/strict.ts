import { requireUnit } from '@core/curve';
import type { Diagnostic } from '@core/log';
import { convertColumn, findUnit } from '@core/units/units';
import { note, warning } from '../diagnostics';
import { transliteratorFor } from '../output/ascii';
import { mapItems } from '../output/header';
import type { OutputColumn, OutputTable } from '../output/table';

type Report = (diagnostic: Diagnostic) => void;

const IMPERIAL = ['ft', 'usft', 'in', '0.1in'];
/** Fewer than a double holds, so that a conversion leaves no tail of nines. */
const DIGITS = 15;

/** The standard allows DEPT, DEPTH, TIME and INDEX, and depths in M, F or FT. */
function withStandardIndex(table: OutputTable, report: Report): OutputTable {
  const [given, ...curves] = table.columns as [OutputColumn, ...OutputColumn[]];
  const isDepth = given.quantity === 'depth';
  const depthName = given.mnemonic.toUpperCase() === 'DEPTH' ? 'DEPTH' : 'DEPT';
  const mnemonic = isDepth ? depthName : given.quantity === 'time' ? 'TIME' : 'INDEX';
  let index = { ...given, mnemonic };
  let { step } = table;
  if (isDepth) {
    const from = requireUnit(given);
    const unit = IMPERIAL.includes(from.symbol) ? 'FT' : 'M';
    index = { ...index, unit };
    const to = findUnit('depth', unit)!;
    if (from.scale !== to.scale) {
      index.values = convertColumn(given.values, from, to).map((depth) => Number(depth.toPrecision(DIGITS)));
      step = { ...step, size: Number(((step.size * from.scale) / to.scale).toPrecision(DIGITS - 3)) };
    }
  }
  const [before, after] = [given, index].map(({ mnemonic, unit }) => `${mnemonic} (${unit})`);
  if (before!.toUpperCase() !== after!.toUpperCase()) {
    report(note(`LAS 2.0 does not allow the index ${before}.`, `Written as ${after}.`));
  }
  return { ...table, columns: [index, ...curves], step };
}

function reportOffGrid({ columns: [index], step }: OutputTable, report: Report): void {
  const steps = index!.values[0]! / step.size;
  if (step.size === 0 || (!step.isRounded && Math.abs(steps - Math.round(steps)) < 1e-4)) return;
  const problem = `LAS 2.0 asks that each ${index!.mnemonic} be a whole number of steps, and these are not.`;
  report(warning(problem, 'They are written as they are. Resample first if the other program insists.'));
}

/** A table as the letter of LAS 2.0 has it: its index, no colon in a unit, and nothing beyond ASCII. */
export async function toStrict(given: OutputTable, report: Report): Promise<OutputTable> {
  const table = withStandardIndex(given, report);
  reportOffGrid(table, report);
  const { columns, header, notes } = table;
  const transliterate = await transliteratorFor([
    JSON.stringify([header, notes, columns.map((each) => ({ ...each, values: 0, index: 0 }))]),
  ]);
  const plain = (text: string): string => {
    const spelled = transliterate(text);
    if (spelled !== text) report(note('LAS 2.0 allows only ASCII.', 'Other letters are transliterated.'));
    return spelled.replaceAll('\t', ' ');
  };
  const mend = <T extends { mnemonic: string; unit: string; description: string }>(item: T): T => ({
    ...item,
    mnemonic: plain(item.mnemonic),
    unit: item.unit.replaceAll(':', '_'),
    description: plain(item.description),
  });
  const withoutBlankLines = (text: string): string =>
    plain(text)
      .split(/[\r\n]/)
      .filter((line) => line.trim())
      .join('\n');
  return {
    ...table,
    columns: columns.map((column) => ({ ...mend(column), apiCode: plain(column.apiCode ?? '') })),
    header: {
      ...mapItems(header, (item) => ({ ...mend(item), value: plain(item.value) })),
      other: withoutBlankLines(header.other),
      remarks: header.remarks?.map(plain),
    },
    notes: notes.map(withoutBlankLines),
  };
}
