import { note, quote, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import { splitWords } from '../text/cells';
import type { Column } from '../text/columns';
import { isCutShort } from '../text/cut-short';
import type { Lines, SourceLine } from '../text/lines';
import { chooseLayout, type Declared } from './layout';
import { RowReader } from './rows';
import { isComment } from './sections';

const SAMPLE_LINES = 100;
const SAMPLE_CHARACTERS = 200_000;

/** A data section. Its first lines are held back until they show how its rows are laid out. */
export class DataRows {
  /** The column names, where a line of them comes before the numbers. */
  names?: string[];
  private readonly sample: SourceLine[] = [];
  private sampled = 0;
  private reader?: RowReader;

  constructor(
    private readonly declared: Declared,
    private readonly heldSamples: number,
    private readonly context: ReadContext,
  ) {}

  /** Reads to the end of the block, or to the title of the next section, which it returns. */
  read(lines: Lines): SourceLine | undefined {
    for (;;) {
      if (!lines.isUnfinished) this.reader?.addPlainLines(lines);
      if (!lines.hasMore) break;
      const line = lines.take();
      if (line.text.trimStart().startsWith('~')) return line;
      if (isComment(line.text)) continue;
      const earlier = lines.isUnfinished ? this.sample.map(({ text }) => text) : [];
      if (!isCutShort(line, earlier, this.context)) this.add(line);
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

  finish(): Column[] {
    return (this.reader ?? this.start()).finish();
  }

  private start(): RowReader {
    const { sample, declared, context } = this;
    const hasNumber = ({ text }: SourceLine): boolean => /(^|[\s,;])[-+]?\.?\d/.test(text);
    for (const { number, text } of sample.splice(0, Math.max(0, sample.findIndex(hasNumber)))) {
      this.names ??= splitWords(text.replace(/[,;]/g, ' '));
      context.report(note(`${quote(text.trim())} comes before the data.`, 'Taken as a title.', number));
    }
    const layout = chooseLayout(
      sample.map(({ text }) => text),
      declared,
    );
    if (layout.isWrapped && !declared.isWrapped) {
      context.report(
        warning('The rows are wrapped, though WRAP does not say so.', 'Read as wrapped.', sample[0]?.number),
      );
    }
    this.reader = new RowReader(layout, this.heldSamples, context);
    for (const line of sample) this.reader.addLine(line);
    return this.reader;
  }
}
