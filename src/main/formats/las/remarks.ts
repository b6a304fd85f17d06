import type { Heading } from '../text/curves';
import type { Section, SectionKind, SectionTitle } from './sections';
import { namesCurves, titlesIn } from './titles';

const STANDARD_WORD = /^([vwcpoa]|data|log|(vers|well|curv|param|other|asc)\w*)$/i;
const TITLE_WORD = /^(\P{L}*|\(?(info\w*|section|block|data|logs?|ascii|definitions?|header|curves?)\P{L}*)$/iu;
const REQUIRED: readonly SectionKind[] = ['version', 'well', 'definition'];

/** What came before a line that starts with a tilde. */
export interface Before {
  /** The sections since the last data, and that data. */
  readonly sections: readonly Section[];
  readonly curves: () => readonly Heading[];
}

/**
 * The section that a line with a tilde opens, or undefined for a remark such as "~approx 300 m".
 * Only the first letter of a title counts in the standard, so its wording and the sections so far are the witnesses.
 */
export function sectionOpenedBy(title: SectionTitle, { sections, curves }: Before): SectionTitle | undefined {
  const { kind, text, isLinked } = title;
  const [, word = '', rest = ''] = /^(\p{L}*)(.*)$/su.exec(text)!;
  const others = titlesIn(rest).filter((each) => !TITLE_WORD.test(each));
  if (isLinked || sections.length === 0) return title;
  const isInNotes = sections.at(-1)!.kind === 'other';
  const isAfterData = sections.at(-1)!.kind === 'data';
  const isNew = !sections.some((section) => section.kind === kind && kind !== 'data');
  const isSentence = others.some((each) => /^\p{Ll}/u.test(each)) || (others.length > 0 && /\s\d/.test(rest));

  if (STANDARD_WORD.test(word) && kind !== 'unknown') {
    if (others.length === 0) return title;
    if (kind !== 'data') return (isNew && !isAfterData) || !(isInNotes || isSentence) ? title : undefined;
    const mayBeRemark = isInNotes || (isSentence && !/^a/i.test(word));
    return mayBeRemark && !namesCurves(others, curves()) ? undefined : title;
  }
  if (isNew && REQUIRED.includes(kind) && !isInNotes && !isAfterData) return title;
  if (word === '' || isSentence || (/^\p{Ll}/u.test(word) && (isInNotes || rest !== ''))) return undefined;
  const isByInitial = isNew && !isInNotes && (kind === 'parameters' || kind === 'other');
  return isByInitial ? title : { ...title, kind: 'unknown' };
}

/** What people wrote in a header's comments, without the rules, legends and column titles that only lay it out. */
export function remarksOf(sections: readonly Section[], curves: readonly Heading[]): string[] {
  return sections
    .flatMap(({ remarks }) => remarks.map(({ text }) => text.replace(/^#+\s*/, '')))
    .filter((text) => /\p{L}/u.test(text) && !/^mnem\w*\s*\.?\s*units?\b/i.test(text))
    .filter((text) => titlesIn(text).length !== curves.length || !namesCurves(titlesIn(text), curves));
}
