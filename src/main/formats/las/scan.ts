import { note, quote, warning } from '../diagnostics';
import { LIMITS, pastLimit, requireSize } from '../limits';
import type { ReadContext, Contents } from '../reader';
import type { Heading } from '../text/curves';
import type { Decode } from '../text/encoding';
import { readLines, type SourceLine } from '../text/lines';
import { DataRows, type DataTable } from './data-section';
import { definitionsOf } from './definition';
import { setting, versionOf } from './header';
import { sectionOpenedBy } from './remarks';
import {
  addRemark,
  definitionFor,
  isComment,
  isRowOfValues,
  parseTitle,
  unquoted,
  type Section,
  type SectionTitle,
} from './sections';
import { namesCurves, titlesIn } from './titles';

export interface DataSection extends DataTable {
  readonly section: Section;
}

/** LAS 3.0 sections that describe intervals of the well, and are no logs. */
const INTERVALS = /^(core|tops?|test|perforations?)(\[|$)/;
const MOST_SECTIONS = 2000;
const MOST_REPEATED_LINES = 5_000_000;
/** A line of names and one of units may stand between a title and its numbers. */
const MOST_LINES_BEFORE_ROWS = 2;

function isTitledA({ text }: SourceLine): boolean {
  return /^\s*~a(sc\w*)?\b/i.test(text);
}

/** Walks through a file once, keeping the lines of its header and reading its data. */
export class LasScan {
  readonly sections: Section[] = [];
  readonly data: DataSection[] = [];
  /** Whether some data came before any section that could define it. */
  hasUndefinedData = false;
  private open?: { section: Section; rows: DataRows };
  /** The latest line with a tilde if it opened no standard section, and the lines since. Numbers may yet follow. */
  private doubted?: { title: SourceLine; lines: SourceLine[] };
  private readonly preamble: Pick<Section, 'remarks'> = { remarks: [] };
  private headerLines = 0;
  private heldSamples = 0;

  /** `known` are the sections that an earlier walk found. */
  constructor(
    private readonly context: ReadContext,
    private readonly known?: readonly Section[],
  ) {}

  async run(contents: Contents, decode: Decode): Promise<this> {
    for await (const lines of readLines(contents, decode, this.context.control)) {
      while (lines.hasMore) {
        const line = this.open ? this.open.rows.read(lines) : lines.take();
        if (line) this.add({ number: line.number, text: unquoted(line.text) });
      }
    }
    this.closeData();
    return this;
  }

  private add(line: SourceLine): void {
    const section = this.sections.at(-1);
    if (line.text.trimStart().startsWith('~')) return this.addTitle(line);
    if (isComment(line.text) && section?.kind !== 'other') return addRemark(section ?? this.preamble, line);
    if (!section || section.kind === 'data') return;

    const { doubted } = this;
    if (doubted && this.data.length === 0 && isRowOfValues(line.text)) return this.openUntitled(doubted, line);
    if (
      doubted &&
      !isComment(line.text) &&
      doubted.lines.push(line) > (isTitledA(doubted.title) ? MOST_LINES_BEFORE_ROWS : 0)
    ) {
      this.doubted = undefined;
    }
    if (this.data.length > 0 && section.kind !== 'other' && section.kind !== 'unknown' && isRowOfValues(line.text)) {
      const problem = `Rows of numbers follow ${quote(`~${section.text}`)}, which ends the data.`;
      return this.context.report(warning(problem, 'Left out. If that line is a remark, start it with #.', line.number));
    }
    this.keep(section, line);
  }

  private keep(section: Section, line: SourceLine): void {
    if (++this.headerLines > LIMITS.headerLines) {
      throw pastLimit(LIMITS.headerLines, 'header lines', 'Check that a line with ~A comes before the data.');
    }
    section.lines.push(line);
  }

  private addTitle(line: SourceLine): void {
    const lastData = this.sections.map(({ kind }) => kind).lastIndexOf('data');
    const parsed = parseTitle(line.text);
    const curves = (): readonly Heading[] => {
      const definition = definitionFor(this.sections, { ...parsed, line: line.number });
      return definition ? definitionsOf(definition, [])[0]!.headings : [];
    };
    const title = sectionOpenedBy(parsed, { sections: this.sections.slice(Math.max(lastData, 0)), curves });
    // Notes may hold numbers of their own, so there it takes more than numbers to make a remark a title.
    const isNote = !title && this.sections.at(-1)?.kind === 'other' && !isTitledA(line);
    const mayTitleData =
      (title?.kind ?? 'unknown') === 'unknown' && (!isNote || namesCurves(titlesIn(parsed.text), curves()));
    this.doubted = !this.open && mayTitleData ? { title: line, lines: [] } : undefined;
    if (title) return this.startSection(title, line.number);

    const section = this.sections.at(-1)!;
    if (section.kind === 'other') return this.keep(section, line);
    const diagnose = section.kind === 'data' ? warning : note;
    this.context.report(diagnose(`${quote(line.text.trim())} is no section.`, 'Taken as a remark.', line.number));
    addRemark(section, line);
  }

  /** Rows of numbers show that the doubted line was the title of the data. */
  private openUntitled({ title, lines }: NonNullable<LasScan['doubted']>, row: SourceLine): void {
    const last = this.sections.at(-1)!;
    if (last.line === title.number) this.sections.pop();
    for (const kept of [last.lines, last.remarks]) while ((kept.at(-1)?.number ?? 0) >= title.number) kept.pop();
    if (!isTitledA(title)) {
      this.context.report(warning('The data section is not titled ~A.', 'Read as the data.', title.number));
    }
    this.doubted = undefined;
    this.startSection({ ...parseTitle(title.text), kind: 'data' }, title.number);
    for (const line of [...lines, row]) this.open?.rows.add(line);
  }

  private startSection(title: SectionTitle, line: number): void {
    this.closeData();
    const section = { ...title, line, lines: [], remarks: this.preamble.remarks.splice(0) };
    if (this.sections.push(section) > MOST_SECTIONS) throw pastLimit(MOST_SECTIONS, 'sections');
    // Each log gets a header of its own.
    if (this.data.length * this.headerLines > MOST_REPEATED_LINES)
      throw pastLimit(MOST_REPEATED_LINES, 'header lines over all its logs');
    if (section.kind === 'data') this.openData(section);
  }

  private openData(section: Section): void {
    if (INTERVALS.test(section.subject)) {
      return this.context.report(
        warning(`~${section.text.split('|')[0]!.trim()} lists intervals, and is no log.`, 'Left out.', section.line),
      );
    }
    const sections = this.known ?? this.sections;
    const definition = definitionFor(sections, section);
    if (!definition && !this.known) {
      this.hasUndefinedData = true;
      return;
    }
    const definitions = definition
      ? definitionsOf(definition, titlesIn(section.text).slice(1), versionOf(sections))
      : [];
    requireSize(0, definitions[0]?.headings.length ?? 0);
    const declared = {
      definitions,
      isWrapped: /^[YT]/.test(setting(sections, 'WRAP')),
      delimiter: setting(sections, 'DLM'),
    };
    const rows = new DataRows(section, this.sections.at(-2), declared, this.heldSamples, this.context);
    this.open = { section, rows };
  }

  private closeData(): void {
    if (!this.open) return;
    const table = this.open.rows.finish();
    this.data.push({ section: this.open.section, ...table });
    this.heldSamples += table.columns.length * (table.columns[0]?.values.length ?? 0);
    this.open = undefined;
  }
}
