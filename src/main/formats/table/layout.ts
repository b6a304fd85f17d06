import { countOf } from '@core/numbers';
import { lineError } from '../diagnostics';
import { splitCells, splitWords } from '../text/cells';
import { statesClock } from '../text/date-format';
import { alignedEnds, cutBySpans, mergeSpans, PHRASE, spansIn, type Span } from '../text/fixed-width';
import type { SourceLine } from '../text/lines';
import { cellsOf, commonest, joinMoments, type RowShape } from '../text/split';
import { tieUnits } from './cell-number';
import { findHead, type Head } from './head';
import { isBlank, isEndMark, isValueCell, type Row } from './row';
import { isUnitText } from './titles';

export interface TableShape extends RowShape {
  /** Where the columns stand, if they have a fixed width. */
  readonly spans?: readonly Span[];
  /** A unit after a number is part of its cell, though a space parts them. */
  readonly hasUnitWords?: boolean;
}

const SEPARATORS = ['\t', ';', '|', ',', ' '];
const COMMENT = /^\s*(#(?![A-Z/]+[!?]?(\s|[,;]|$))|\/\/)+/;

export function isCommentLine(text: string): boolean {
  return COMMENT.test(text) && !/^\s*(#[,;\t|]|#N\/A|#DIV)/.test(text);
}

function splitLoosely(text: string, separator: string): string[] {
  return separator === ' ' ? joinMoments(splitWords(text)) : splitCells(text, separator);
}

/** A cell's count of digits. "5 123" may be one number, but is likelier two. */
function weightOf(cell: string): number {
  return cell.replace(/\D/g, '').length - (/^[^:]*\d \d{3}/.test(cell) ? 0.5 : 0);
}

/** The separator that leaves the most digits in cells that are values, and then the most even rows. */
function chooseSeparator(texts: readonly string[]): string {
  const declared = /^"?sep=(.)"?$/i.exec(texts[0] ?? '')?.[1];
  if (declared) return declared;
  const lines = texts.filter((text) => /\d/.test(text) && !isCommentLine(text));
  const later = lines.slice(lines.length >> 1).slice(-50);
  const scored = SEPARATORS.map((separator) => {
    const rows = later.map((text) => splitLoosely(text, separator)).filter((cells) => cells.length > 1);
    const usual = commonest(rows.map((cells) => cells.length));
    const digits = rows
      .flat()
      .filter(isValueCell)
      .reduce((sum, cell) => sum + weightOf(cell), 0);
    return { separator, digits, even: rows.filter((cells) => cells.length === usual).length };
  });
  // Tabs mark empty cells, which white space would close up. They are mere padding only where spaces are too.
  const [best] = scored.sort((a, b) => b.digits - a.digits);
  const spaced = scored.find(({ separator }) => separator === ' ')!;
  const isPadded = best!.separator === '\t' && spaced.even === later.length && best!.even < spaced.even;
  return isPadded || best!.digits === 0 ? ' ' : best!.separator;
}

/** Cuts a line of names or units in a table without separators, where a name may hold spaces. */
function cutTitles(text: string, { width, spans }: TableShape): string[] {
  const words = splitWords(text);
  const attach = (test: (word: string) => boolean): string[] =>
    words.reduce<string[]>((titles, word) => {
      titles.push(titles.length > 0 && test(word) ? `${titles.pop()} ${word}` : word);
      return titles;
    }, []);
  const isBracketed = (word: string): boolean => /^[([]|[)\]]$/.test(word) && !/^\w+[([]/.test(word);
  const readings = [
    text.match(PHRASE) ?? [],
    attach(isBracketed),
    words.some((word) => !isBracketed(word)) && words.some((word) => /^[([]/.test(word)) && !words.includes('-')
      ? []
      : words,
    attach(isUnitText),
    // A date and the time after it are one value.
    attach((word) => isBracketed(word) || /^time/i.test(word) || statesClock(word)),
    text
      .split(/(?<=[)\]])\s+/)
      .map((title) => title.trim())
      .filter(Boolean),
  ];
  return (
    readings.find((titles) => titles.length === width) ??
    (spans && (words.length < width || /\s\s/.test(text)) ? cutBySpans(text, spans) : words)
  );
}

/** The cells of a row of data. Where some are blank, their places tell which. */
export function cutRow(line: string, shape: TableShape): string[] {
  const text = shape.hasUnitWords ? tieUnits(line) : line;
  const [cells] = cellsOf(text, shape);
  return cells.length === shape.width || !shape.spans ? cells : cutBySpans(text, shape.spans);
}

function shapeOfSpaced(data: readonly string[], titles: string | undefined): TableShape {
  const counts = data.map((text) => splitLoosely(text, ' ').length);
  const dateAndTime = /\S+ \d\d?:\d\d\S*(?: [AP]M)?|\S+/gi;
  const ofData = mergeSpans(data.flatMap((text) => spansIn(text, dateAndTime)));
  // A column that is blank at first shows only in the names.
  const phrases = spansIn(titles ?? '', PHRASE);
  const withTitles = mergeSpans([...ofData, ...phrases]);
  const most = Math.max(...counts);
  const fitsTitles =
    withTitles.length === phrases.length &&
    phrases.length > 1 &&
    (phrases.length >= most || ofData.length >= phrases.length);
  const spans = fitsTitles ? withTitles : ofData.length >= most ? ofData : undefined;
  const width = spans?.length ?? commonest(counts);
  return { separator: ' ', width, spans, ends: alignedEnds(data, width) };
}

function filledWidth({ cells }: Row): number {
  return cells.map((cell) => cell !== '').lastIndexOf(true) + 1;
}

function shapeOfSeparated(separator: string, data: readonly Row[], names: Row | undefined): TableShape {
  const usual = commonest(data.map(({ cells }) => cells.length));
  const overfull = names && data.filter((row) => filledWidth(row) > names.cells.length);
  if (names && overfull?.[0] && overfull.length * 2 > data.length) {
    throw lineError(
      overfull[0].line,
      `This row has ${countOf(filledWidth(overfull[0]), 'value')}, but line ${names.line} names ` +
        `${countOf(names.cells.length, 'column')}. Name every column, and quote numbers that hold the separator.`,
    );
  }
  return { separator, width: names ? Math.max(filledWidth(names), Math.min(usual, names.cells.length)) : usual };
}

/** Whether the units after the numbers lack names of their own, as they would have if they were columns. */
function hasUnitWords(sample: readonly SourceLine[]): boolean {
  const texts = sample.map(({ text }) => text);
  const rows = texts.filter((text) => /^\s*[-+(]?\d/.test(text));
  const tied = rows.filter((text) => tieUnits(text) !== text);
  const width = splitWords(tied[0] ?? '').length;
  const namesAll = (text: string): boolean =>
    !/\d/.test(text) && splitWords(text).length === width && !/\s\s|[([]/.test(text);
  return (
    tied.length * 2 > rows.length &&
    !texts.some((text) => namesAll(text) || (text.match(PHRASE)?.length === width && !/\d/.test(text)))
  );
}

/** Works out a text table from its first lines. Undefined if they hold no rows of numbers. */
export function layoutOf(
  sample: readonly SourceLine[],
): { head: Head; shape: TableShape; dataLine: number } | undefined {
  const separator = chooseSeparator(sample.map(({ text }) => text));
  const isTied = separator === ' ' && hasUnitWords(sample);
  const tie = (text: string): string => (isTied ? tieUnits(text) : text);
  const texts = new Map(sample.map(({ number, text }) => [number, tie(text)]));
  const rowsBy = (cut: (text: string, line: number) => string[]): Row[] =>
    sample
      .map(({ number, text }) => {
        const isComment = isCommentLine(text);
        const bare = isComment ? text.replace(COMMENT, (mark) => ' '.repeat(mark.length)) : text;
        return { line: number, cells: cut(bare, number), isComment };
      })
      .filter((row) => !isBlank(row));

  let rows = rowsBy((text) => splitLoosely(tie(text), separator));
  let head = findHead(rows);
  if (!head) return undefined;
  const dataLine = rows[head.firstData]!.line;
  const { keyColumn, endLine } = head;
  const data = rows
    .filter((row) => row.line >= dataLine && row.line < endLine && (row.line === dataLine || !isEndMark(row)))
    .filter((row) => !row.isComment && isValueCell(row.cells[keyColumn] ?? ''));
  if (separator !== ' ') return { head, dataLine, shape: shapeOfSeparated(separator, data, head.names) };
  if (data.length === 0) return undefined;

  const names = head.names && !head.names.isComment ? texts.get(head.names.line) : undefined;
  const dataTexts = data.map(({ line }) => texts.get(line)!);
  const shape = { ...shapeOfSpaced(dataTexts, names), hasUnitWords: isTied };
  rows = rowsBy((text, line) => (line < dataLine ? cutTitles(text, shape) : cutRow(text, shape)));
  head = findHead(rows.filter(({ line }) => line < endLine)) ?? head;
  if (head.names && head.names.cells.length !== shape.width) {
    const problem = `These names cannot be matched to the ${countOf(shape.width, 'column')} under them.`;
    throw lineError(head.names.line, `${problem} Give each column one name, with no spaces or in quotes.`);
  }
  const lacksNames = names !== undefined && (head.names?.cells ?? ['']).includes('');
  if (lacksNames && data.every(({ line }) => /(^|\s)\d{1,3} \d{3}(?!\d)/.test(texts.get(line)!))) {
    throw lineError(
      dataLine,
      'Spaces seem to group thousands as well as to separate columns. Save it with semicolons or tabs.',
    );
  }
  return { head, shape, dataLine };
}
