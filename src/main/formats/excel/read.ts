import { UserError } from '@core/errors';
import { isMeasuredDepthName } from '@core/import/passes';
import { checkpoint } from '@core/job';
import type { Diagnostic } from '@core/log';
import { sameMnemonic } from '@core/mnemonics';
import { recogniseQuantity } from '@core/recognise';
import { findUnit } from '@core/units/units';
import { Diagnostics, listOf, quote, warning } from '../diagnostics';
import type { RawFile, RawLog, ReadContext } from '../reader';
import { TableBody } from '../table/body';
import { findHead, type Head } from '../table/head';
import { headerOfTitles } from '../table/header';
import { filledCells, isBlank, textOf } from '../table/row';
import { numberStyleOf } from '../table/numbers';
import { parseTitle } from '../table/titles';
import type { Sheet, SheetRow, Workbook } from './workbook';

const SAMPLE_ROWS = 500;

/** A sheet's table, once its first rows have shown its head. */
class SheetTable {
  private readonly body: TableBody;
  private readonly percentColumns = new Set<number>();

  constructor(
    private readonly head: Head,
    sample: readonly SheetRow[],
    { heldSamples, epochDays }: { heldSamples: number; epochDays: number },
    private readonly context: ReadContext,
  ) {
    const data = sample.slice(head.firstData);
    const width = Math.max(head.names?.cells.length ?? 0, ...data.map(({ cells }) => cells.length));
    const texts = data.flatMap(({ cells }) => cells.filter((cell) => typeof cell === 'string'));
    this.body = new TableBody(
      head,
      { width, readNumber: numberStyleOf(texts, '', context).read, heldSamples, epochDays },
      context,
    );
    for (let column = 0; column < width; column++) {
      const { unit } = parseTitle(textOf(head.names?.cells[column]), textOf(head.units?.cells[column]));
      if (findUnit('number', unit)?.scale === 0.01) this.percentColumns.add(column);
    }
    for (const row of data) this.add(row);
  }

  add(row: SheetRow): void {
    if (this.body.textRows.takes(row)) return;
    if (row.cells.length > this.body.columns.width) {
      this.context.report(warning('A row has cells to the right of the table.', 'They are left out.', row.line));
    }
    // A cell that shows 12% holds 0.12, which is not what a column headed "%" means.
    const cells = [...row.cells];
    for (const column of row.percents) {
      if (this.percentColumns.has(column)) cells[column] = Number((Number(cells[column]) * 100).toPrecision(15));
    }
    this.body.add({ line: row.line, cells });
  }

  finish(name: string): RawLog[] {
    return this.body.finish(name, headerOfTitles(this.head.titles.map((row) => filledCells(row).join('\t'))));
  }
}

async function readSheet(
  sheet: Sheet,
  workbook: Workbook,
  heldSamples: number,
  context: ReadContext,
): Promise<RawLog[]> {
  const sample: SheetRow[] = [];
  const start = (): SheetTable | undefined => {
    const head = findHead(sample);
    return head && new SheetTable(head, sample, { heldSamples, epochDays: workbook.epochDays }, context);
  };
  let table: SheetTable | undefined;
  for (const { rows, fraction } of sheet.pieces()) {
    for (const row of rows.filter((each) => !isBlank(each))) {
      if (table) table.add(row);
      else if (sample.push(row) === SAMPLE_ROWS && !(table = start())) return [];
    }
    await checkpoint(context.control, (workbook.sheets.indexOf(sheet) + fraction) / workbook.sheets.length);
  }
  return (table ?? start())?.finish(sheet.name) ?? [];
}

function chooseSheets({ sheets }: Workbook, { options, report }: ReadContext): Sheet[] {
  const wanted = options.sheet;
  if (wanted === undefined) {
    for (const { name } of sheets.filter(({ isHidden }) => isHidden)) {
      report(warning(`The sheet ${quote(name)} is hidden.`, 'Left out. To read it, use --sheet.'));
    }
    return sheets.filter(({ isHidden }) => !isHidden);
  }
  const chosen = sheets.find(({ name }) => sameMnemonic(name, wanted)) ?? sheets[Number(wanted) - 1];
  if (chosen) return [chosen];
  throw new UserError(`It has no sheet ${quote(wanted)}. Choose from ${listOf(sheets.map(({ name }) => name))}.`);
}

function hasIndex({ curves }: RawLog, { options }: ReadContext): boolean {
  return curves.some(
    ({ mnemonic, unit, quantity = recogniseQuantity({ mnemonic, unit }, options.userMnemonics) }) =>
      quantity === 'depth' ||
      quantity === 'time' ||
      isMeasuredDepthName(mnemonic) ||
      (options.index !== undefined && sameMnemonic(mnemonic, options.index)),
  );
}

/** The table readers speak of lines; in a workbook they are the rows of a sheet. */
function inSheet(name: string, text: string): string {
  return `sheet ${quote(name)}${text === '' ? '' : ', '}${text.replace(/^line /, 'row ')}`;
}

interface SheetOutcome {
  readonly name: string;
  readonly logs: readonly RawLog[];
  readonly diagnostics: readonly Diagnostic[];
  /** Why one of its rows stopped it. */
  readonly failure?: string;
}

async function trySheet(
  sheet: Sheet,
  workbook: Workbook,
  heldSamples: number,
  context: ReadContext,
): Promise<SheetOutcome> {
  const { name } = sheet;
  const own = new Diagnostics();
  try {
    const logs = await readSheet(sheet, workbook, heldSamples, { ...context, report: own.report });
    return { name, logs: logs.filter(({ curves }) => curves.length > 0), diagnostics: own.list() };
  } catch (error) {
    if (!(error instanceof UserError && error.message.startsWith('line '))) throw error;
    return { name, logs: [], diagnostics: [], failure: inSheet(name, error.message) };
  }
}

function whyLeftOut({ name, logs, failure }: SheetOutcome): Diagnostic {
  if (failure) return warning(failure, 'The sheet is left out.');
  if (logs.length === 0) return warning(`The sheet ${quote(name)} has no table of numbers.`, 'Left out.');
  return warning(`The sheet ${quote(name)} has no depth or time.`, 'Left out. To read it, use --sheet.');
}

/** Each sheet with a table gives a log. If any has a depth or a time, those with neither are left out. */
export async function readWorkbook(workbook: Workbook, context: ReadContext): Promise<RawFile> {
  const outcomes: SheetOutcome[] = [];
  let heldSamples = 0;
  for (const sheet of chooseSheets(workbook, context)) {
    const outcome = await trySheet(sheet, workbook, heldSamples, context);
    outcomes.push(outcome);
    for (const { values } of outcome.logs.flatMap(({ curves }) => curves)) heldSamples += values.length;
  }

  const isIndexed = ({ logs }: SheetOutcome): boolean => logs.some((log) => hasIndex(log, context));
  const isAnyIndexed = outcomes.some(isIndexed);
  const failure = outcomes.find((outcome) => outcome.failure)?.failure;
  if (failure && !isAnyIndexed) throw new UserError(failure);
  const logs: RawLog[] = [];
  for (const outcome of outcomes) {
    const { name, diagnostics } = outcome;
    if (outcome.logs.length === 0 || (isAnyIndexed && !isIndexed(outcome))) context.report(whyLeftOut(outcome));
    else {
      for (const log of outcome.logs) logs.push({ ...log, placeOf: (row) => inSheet(name, log.placeOf?.(row) ?? '') });
      for (const each of diagnostics) context.report({ ...each, place: inSheet(name, each.place ?? '') });
    }
  }
  return { format: 'Excel workbook', sheets: workbook.sheets.map(({ name }) => name), logs };
}
