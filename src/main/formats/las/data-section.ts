import { note, quote, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import type { Column } from '../text/columns';
import type { Heading } from '../text/curves';
import { isCutShort } from '../text/cut-short';
import type { Lines, SourceLine } from '../text/lines';
import type { Definition } from './definition';
import { chooseLayout, type Declared } from './layout';
import { RowReader } from './rows';
import { addRemark, isComment, type Section } from './sections';
import { titlesIn } from './titles';

const SAMPLE_LINES = 100;
const SAMPLE_CHARACTERS = 200_000;
/** How many comments on each side of a section's title may name its columns. */
const NEAR_COMMENTS = 4;

/** A line that may name the columns. */
export interface TitleLine {
  readonly line: number;
  readonly titles: readonly string[];
  readonly isComment?: boolean;
}

export interface DataTable {
  /** The reading of the curve section that fits the rows best. */
  readonly curves: readonly Heading[];
  readonly columns: readonly Column[];
  /** The likeliest first. */
  readonly titleLines: readonly TitleLine[];
  readonly lineOf: (row: number) => number;
}

/** A data section. Its first lines are held back until they show how its rows are laid out. */
export class DataRows {
  private readonly names: TitleLine[] = [];
  private readonly sample: SourceLine[] = [];
  private sampled = 0;
  private reader?: RowReader;
  private curves: readonly Heading[] = [];

  constructor(
    private readonly section: Section,
    private readonly previous: Section | undefined,
    private readonly declared: Omit<Declared, 'curves'> & { readonly definitions: readonly Definition[] },
    private readonly heldSamples: number,
    private readonly context: ReadContext,
  ) {}

  /** Reads to the end of the block, or to a line that starts with a tilde, which it returns. */
  read(lines: Lines): SourceLine | undefined {
    for (;;) {
      if (!lines.isUnfinished) this.reader?.addPlainLines(lines);
      if (!lines.hasMore) break;
      const line = lines.take();
      if (line.text.trimStart().startsWith('~')) return line;
      const earlier = lines.isUnfinished ? this.sample.map(({ text }) => text) : [];
      if (isComment(line.text)) addRemark(this.section, line);
      else if (!isCutShort(line, earlier, this.context)) this.add(line);
    }
    this.reader?.columns.expectRest(lines.fraction);
    return undefined;
  }

  add(line: SourceLine): void {
    if (this.reader) return this.reader.addLine(line);
    this.sample.push(line);
    this.sampled += line.text.length;
    if (this.sample.length >= SAMPLE_LINES || this.sampled > SAMPLE_CHARACTERS) this.start();
  }

  finish(): DataTable {
    const reader = this.reader ?? this.start();
    const { section, names, curves } = this;
    const titleLines = [...names, { line: section.line, titles: titlesIn(section.text).slice(1) }, ...this.comments()];
    return { curves, columns: reader.finish(), titleLines, lineOf: reader.columns.lineOf };
  }

  /** The comments between the header's last item and the first row. */
  private comments(): TitleLine[] {
    const { section, previous, sample } = this;
    const lines = previous?.lines ?? [];
    const lastItem = lines.filter(({ text }) => !isComment(text)).at(-1)?.number ?? 0;
    const before = [...lines, ...(previous?.remarks ?? [])].filter(({ number }) => number > lastItem);
    const after = section.remarks.filter(({ number }) => number < (sample[0]?.number ?? Infinity));
    return [...after.slice(0, NEAR_COMMENTS), ...before.slice(-NEAR_COMMENTS)].map(({ number, text }) => ({
      line: number,
      titles: titlesIn(text.replace(/^\s*#+/, '')),
      isComment: true,
    }));
  }

  private start(): RowReader {
    const { sample, declared, context } = this;
    const hasNumber = ({ text }: SourceLine): boolean => /(^|[\s,;])[-+]?\.?\d/.test(text);
    for (const { number, text } of sample.splice(0, Math.max(0, sample.findIndex(hasNumber)))) {
      this.names.push({ line: number, titles: titlesIn(text) });
      context.report(note(`${quote(text.trim())} comes before the data.`, 'Taken as a title.', number));
    }
    const texts = sample.map(({ text }) => text);
    const layoutFor = (definition?: Definition): ReturnType<typeof chooseLayout> =>
      chooseLayout(texts, { ...declared, curves: definition?.headings.length ?? 0 });
    const { definitions } = declared;
    const definition =
      (definitions.length > 1 ? definitions.find((each) => layoutFor(each).fitsCurves) : undefined) ?? definitions[0];
    definition?.explain(context.report);
    this.curves = definition?.headings ?? [];

    const layout = layoutFor(definition);
    if (layout.isWrapped && !declared.isWrapped) {
      context.report(
        warning('The rows are wrapped, though WRAP does not say so.', 'Read as wrapped.', sample[0]?.number),
      );
    }
    this.reader = new RowReader(layout, this.heldSamples, context);
    for (const line of sample) this.reader.addHeldLine(line);
    return this.reader;
  }
}
