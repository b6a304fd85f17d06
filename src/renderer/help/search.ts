import { textOf, type Page, type Section } from './page';

export interface Hit {
  readonly page: Page;
  readonly section: Section;
  readonly excerpt: string;
}

const EXCERPT = { before: 40, length: 150 };
/** A word in a heading counts for this many in the text, where no more than `MOST_COUNTED` count. */
const HEADING_WEIGHT = 10;
const MOST_COUNTED = 5;

export function wordsOf(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

/** Cuts a text so that every second piece is one of the words. */
export function splitAtWords(text: string, words: readonly string[]): string[] {
  if (words.length === 0) return [text];
  const literals = words.map((word) => word.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
  return text.split(new RegExp(`(${literals.join('|')})`, 'i'));
}

function excerptOf(text: string, words: readonly string[]): string {
  const [before, found] = splitAtWords(text, words);
  const start = found ? text.lastIndexOf(' ', before!.length - EXCERPT.before) + 1 : 0;
  const end = text.indexOf(' ', start + EXCERPT.length);
  return `${start > 0 ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}

/** The sections that hold every word of the query, the best first. */
export function search(pages: readonly Page[], query: string): Hit[] {
  const words = wordsOf(query);
  const hits = pages.flatMap((page) =>
    page.sections.flatMap((section) => {
      const text = textOf(section.blocks.slice(1));
      const count = (within: string, word: string): number => within.toLowerCase().split(word).length - 1;
      const scores = words.map(
        (word) => HEADING_WEIGHT * count(section.heading, word) + Math.min(count(text, word), MOST_COUNTED),
      );
      // A word may also be in the page's title, as in "spinner method".
      const holdsAll = words.every((word, at) => scores[at]! > 0 || count(page.title, word) > 0);
      const score = scores.reduce((sum, one) => sum + one, 0);
      return holdsAll && score > 0 ? { page, section, excerpt: excerptOf(text, words), score } : [];
    }),
  );
  return hits.sort((a, b) => b.score - a.score);
}
