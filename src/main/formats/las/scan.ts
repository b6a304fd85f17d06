import { warning } from '../diagnostics';
import { LIMITS, pastLimit, requireSize } from '../limits';
import type { ReadContext, Contents } from '../reader';
import type { Column } from '../text/columns';
import type { Decode } from '../text/encoding';
import { readLines, type SourceLine } from '../text/lines';
import { itemsOf, setting } from './header';
import { DataRows } from './data-section';
import { isComment, nearest, parseTitle, sectionsFor, type Section } from './sections';

export interface DataSection {
  readonly section: Section;
  readonly definition?: Section;
  readonly columns: readonly Column[];
  readonly names?: readonly string[];
}

/** LAS 3.0 sections that describe intervals of the well, and are no logs. */
const INTERVALS = /^(core|tops?|test|perforations?)(\[|$)/;
const MOST_SECTIONS = 2000;
const MOST_REPEATED_LINES = 5_000_000;

/** Walks through a file once, keeping the lines of its header and reading its data. */
export class LasScan {
  readonly sections: Section[] = [];
  readonly data: DataSection[] = [];
  /** Whether some data came before any section that could define it. */
  hasUndefinedData = false;
  private open?: { section: Section; definition?: Section; rows: DataRows };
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
        if (line) this.add(line);
      }
    }
    this.closeData();
    return this;
  }

  private add(line: SourceLine): void {
    const section = this.sections.at(-1);
    if (line.text.trimStart().startsWith('~')) return this.startSection(line);
    if (!section || section.kind === 'data' || (isComment(line.text) && section.kind !== 'other')) return;

    const isUntitledData = section.kind === 'unknown' && section.lines.length === 0 && this.data.length === 0;
    if (isUntitledData && /^[-+\d\s.,eE]+$/.test(line.text) && /\d\s+[-\d]/.test(line.text)) {
      this.context.report(warning('The data section is not titled ~A.', 'Read as the data.', section.line));
      this.sections[this.sections.length - 1] = { ...section, kind: 'data' };
      this.openData(this.sections.at(-1)!);
      return this.open?.rows.add(line);
    }
    if (++this.headerLines > LIMITS.headerLines) {
      throw pastLimit(LIMITS.headerLines, 'header lines', 'Check that a line with ~A comes before the data.');
    }
    section.lines.push(line);
  }

  private startSection({ number, text }: SourceLine): void {
    this.closeData();
    const section = { ...parseTitle(text), line: number, lines: [] };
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
    const definition = nearest(sectionsFor(sections, 'definition', section.definedBy ?? section.subject), section.line);
    if (!definition && !this.known) {
      this.hasUndefinedData = true;
      return;
    }
    const curves = definition ? itemsOf(definition, 'curve').length : 0;
    requireSize(0, curves);
    const declared = {
      curves,
      isWrapped: /^[YT]/.test(setting(sections, 'WRAP')),
      delimiter: setting(sections, 'DLM'),
    };
    this.open = { section, definition, rows: new DataRows(declared, this.heldSamples, this.context) };
  }

  private closeData(): void {
    if (!this.open) return;
    const { section, definition, rows } = this.open;
    const columns = rows.finish();
    this.data.push({ section, definition, columns, names: rows.names });
    this.heldSamples += columns.length * (columns[0]?.values.length ?? 0);
    this.open = undefined;
  }
}
