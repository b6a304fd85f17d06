import { splitWords } from '../text/cells';
import { parseMoment } from '../text/dates';
import type { SourceLine } from '../text/lines';
import { isValue } from '../text/split';

export type SectionKind = 'version' | 'well' | 'parameters' | 'definition' | 'data' | 'other' | 'unknown';

export interface SectionTitle {
  readonly kind: SectionKind;
  /** What follows the tilde. */
  readonly text: string;
  /** In LAS 3.0, what the section is about, in lower case: "log", "core[2]". */
  readonly subject: string;
  /** For data: the title of the definition that it names, in lower case. */
  readonly definedBy?: string;
  /** It is worded as LAS 3.0 links its sections, as no remark is. */
  readonly isLinked?: boolean;
}

export interface Section extends SectionTitle {
  readonly line: number;
  readonly lines: SourceLine[];
  /** Its comments. Those of ~Other are among its lines. */
  readonly remarks: SourceLine[];
}

export const LOG = 'log';
const MOST_REMARKS = 1000;

const BY_INITIAL: readonly [RegExp, SectionKind][] = [
  [/^v/i, 'version'],
  [/^w/i, 'well'],
  [/^c(?!o)/i, 'definition'],
  [/^p(?!er)/i, 'parameters'],
  [/^o/i, 'other'],
  [/^(a|data\b|log\b)/i, 'data'],
];
const BY_SUFFIX = { definition: 'definition', data: 'data', parameter: 'parameters' } as const;

/** `line` starts with its tilde. */
export function parseTitle(line: string): SectionTitle {
  const text = line.trim().slice(1).trim();
  const [own = '', linked] = text.split('|');
  // After ~A, a bar may as well be part of a column's name.
  const association =
    /^a/i.test(own) && !/^\s*(curves?|\w+_definition\S*)\s*$/i.test(linked ?? '') ? undefined : linked;
  const word = /^\S*/.exec(own)![0].toLowerCase();
  const definedBy = /^\s*(\S+)\s*$/.exec(association ?? '')?.[1]!.toLowerCase();
  const [, stem, role, variant = '', number = ''] =
    /^(.+?)_(definition|data|parameter)s?(?:_(?:info\w*|section|block)|(_[^[]+))?(\[\d+\])?$/.exec(word) ?? [];
  if (stem && !/^(ascii|well|other)$/.test(stem)) {
    const subject = stem.replace(/^curve$/, LOG) + variant + number;
    return { kind: BY_SUFFIX[role as keyof typeof BY_SUFFIX], text, subject, definedBy, isLinked: true };
  }
  const kind = BY_INITIAL.find(([initial]) => initial.test(word))?.[1] ?? 'unknown';
  const isLinked = definedBy !== undefined && !/\s/.test(own.trim());
  if (isLinked && kind !== 'data') return { kind: 'data', text, subject: word, definedBy, isLinked };
  return { kind, text, subject: LOG + (/\[\d+\]$/.exec(word)?.[0] ?? ''), definedBy, isLinked };
}

export function withoutNumber(subject: string): string {
  return subject.replace(/\[\d+\]$/, '');
}

/** The sections of a kind that apply to a subject: those of "log[2]" if there are any, else those of "log". */
export function sectionsFor(sections: readonly Section[], kind: SectionKind, subject: string): Section[] {
  const about = (wanted: string): Section[] => sections.filter((each) => each.kind === kind && each.subject === wanted);
  const own = about(subject);
  return own.length > 0 ? own : about(withoutNumber(subject));
}

/**
 * The section that defines some data: the one that it names, else one on its subject.
 * Of several, it is the last before the data, as in two files joined end to end; else the first after it.
 */
export function definitionFor(
  sections: readonly Section[],
  data: SectionTitle & { line: number },
): Section | undefined {
  const { definedBy, subject, line } = data;
  const named = sections.filter(
    ({ kind, text }) => kind !== 'data' && splitWords(text)[0]?.toLowerCase() === definedBy,
  );
  const wanted = definedBy ? parseTitle(`~${definedBy}`) : undefined;
  const about = wanted?.kind === 'definition' ? wanted.subject : (definedBy ?? subject);
  const found = definedBy && named.length > 0 ? named : sectionsFor(sections, 'definition', about);
  return found.filter((section) => section.line < line).at(-1) ?? found[0];
}

/** A spreadsheet puts quotes around a line that holds a comma. */
export function unquoted(line: string): string {
  return /^\s*"((?:[^"]|"")*)"[\s,;]*$/.exec(line.length < 2000 ? line : '')?.[1]!.replaceAll('""', '"') ?? line;
}

export function isComment(line: string): boolean {
  return /^\s*(#|["']#(?!N\/A)|$)/.test(line);
}

export function addRemark({ remarks }: Pick<Section, 'remarks'>, { number, text }: SourceLine): void {
  if (text.trim() !== '' && remarks.length < MOST_REMARKS) remarks.push({ number, text: unquoted(text).trim() });
}

export function isRowOfValues(line: string): boolean {
  const cells = splitWords(line.replace(/[,;]/g, ' '));
  return cells.length > 1 && /\d/.test(cells[0]!) && cells.every((cell) => isValue(cell) || parseMoment(cell));
}
