import { filledCells, isValueCell, textOf, type Row } from './row';

/** Names that reports break over two lines. */
const PHRASE = new RegExp(
  '^((meas(ured|\\.)?|(true )?vert(ical|\\.)?|sub-?sea|along hole) (depth|sec)|true vert|dog ?leg (rate|sev)|' +
    '(build|turn) rate|course len|(hole|drift) (angle|dir)|(cable|line) (speed|tension)|fluid (dens|temp|vel)|gamma ray|elapsed time|' +
    '(well(head)?|bottom.?hole|tubing|casing) (pres|temp))',
  'i',
);

function joined(upper: Row, lower: Row): string[] {
  const width = Math.max(upper.cells.length, lower.cells.length);
  return Array.from({ length: width }, (_, at) => `${textOf(upper.cells[at])} ${textOf(lower.cells[at])}`.trim());
}

function repeatsIn(cells: readonly string[]): number {
  const filled = cells.filter(Boolean);
  return filled.length - new Set(filled).size;
}

/** A title or a remark may stand next to the names too, so joining must give a known name, or tell namesakes apart. */
function areOneName(upper: Row, lower: Row, added: Row, names: Row): boolean {
  if (Boolean(added.isComment) !== Boolean(names.isComment)) return false;
  if (added.cells.some((cell) => isValueCell(cell) || /[:=]/.test(textOf(cell)))) return false;
  const cells = joined(upper, lower);
  const isNewPhrase = (cell: string, at: number): boolean =>
    PHRASE.test(cell) && [upper, lower].every((row) => !PHRASE.test(textOf(row.cells[at])));
  const own = filledCells(added);
  // A label that is repeated over several columns names a pass.
  const tellsApart = own.length > 1 && repeatsIn(own) === 0 && repeatsIn(filledCells(names)) > 0;
  return cells.some(isNewPhrase) || (tellsApart && repeatsIn(cells) === 0);
}

/** The names, joined with the lines just above and below that belong to them, and the rows that they came from. */
export function joinNameRows(first: Row, others: readonly Row[]): { names: Row; nameRows: Row[] } {
  const nameRows = [first];
  let names = first;
  for (const side of [-1, 1]) {
    for (const distance of [1, 2]) {
      const added = others.find(({ line }) => line === first.line + side * distance);
      const [upper, lower] = side < 0 ? [added, names] : [names, added];
      if (!added || !areOneName(upper!, lower!, added, names)) break;
      names = { ...first, cells: joined(upper!, lower!) };
      nameRows.push(added);
    }
  }
  return { names, nameRows };
}
