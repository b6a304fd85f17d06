import type { SourceLine } from '../text/lines';

export type SectionKind = 'version' | 'well' | 'parameters' | 'definition' | 'data' | 'other' | 'unknown';

export interface SectionTitle {
  readonly kind: SectionKind;
  /** What follows the tilde. */
  readonly text: string;
  /** In LAS 3.0, what the section is about, in lower case: "log", "core[2]". */
  readonly subject: string;
  /** For data: the subject of the definition that it names. */
  readonly definedBy?: string;
}

export interface Section extends SectionTitle {
  readonly line: number;
  readonly lines: SourceLine[];
}

export const LOG = 'log';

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
  const definedBy = association
    ?.trim()
    .replace(/_definition/i, '')
    .toLowerCase()
    .replace(/^curves?\b/, LOG);
  const suffixed = /^(.+)_(definition|data|parameter)s?(\[\d+\])?$/.exec(word);
  if (suffixed && !/^(ascii|well|other)$/.test(suffixed[1]!)) {
    const subject = suffixed[1]!.replace(/^curve$/, LOG) + (suffixed[3] ?? '');
    return { kind: BY_SUFFIX[suffixed[2] as keyof typeof BY_SUFFIX], text, subject, definedBy };
  }
  const kind = BY_INITIAL.find(([initial]) => initial.test(word))?.[1] ?? 'unknown';
  if (definedBy && kind !== 'data') return { kind: 'data', text, subject: word, definedBy };
  return { kind, text, subject: LOG + (/\[\d+\]$/.exec(word)?.[0] ?? ''), definedBy };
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

/** Of several sections, the last before a line, as in two files joined end to end; else the first after it. */
export function nearest(sections: readonly Section[], line: number): Section | undefined {
  return sections.filter((section) => section.line < line).at(-1) ?? sections[0];
}

export function isComment(line: string): boolean {
  return /^\s*(#|$)/.test(line);
}
