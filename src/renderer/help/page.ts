import { lexer, type MarkedToken, type Token } from 'marked';

/** A heading, and the blocks up to the next. The first block is the heading itself. */
export interface Section {
  readonly heading: string;
  /** "depth.md#match-passes" */
  readonly address: string;
  readonly blocks: readonly MarkedToken[];
}

export interface Page {
  /** "depth.md" */
  readonly name: string;
  readonly title: string;
  readonly sections: readonly Section[];
}

/** No extension is in use, so every token is one of marked's own. */
export function known(tokens: readonly Token[] = []): readonly MarkedToken[] {
  return tokens as readonly MarkedToken[];
}

export function childrenOf(token: MarkedToken): readonly MarkedToken[] {
  if (token.type === 'list') return token.items;
  if (token.type !== 'table') return 'tokens' in token ? known(token.tokens) : [];
  const cells = [token.header, ...token.rows].flat();
  return cells.map(({ text, tokens }) => ({ type: 'paragraph', raw: text, text, tokens }));
}

const INLINE_TYPES = ['text', 'escape', 'codespan', 'strong', 'em', 'link'];

/** The words that a reader sees, with a space after each block. */
export function textOf(tokens: readonly MarkedToken[]): string {
  const words = (token: MarkedToken): string => {
    const children = childrenOf(token);
    const text = children.length === 0 && 'text' in token ? token.text : children.map(words).join('');
    return INLINE_TYPES.includes(token.type) ? text : ` ${text} `;
  };
  return tokens.map(words).join('').replace(/\s+/g, ' ').trim();
}

/** As GitHub makes it, so that one link serves there and in the window. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

export function parsePage(name: string, markdown: string): Page {
  const sections: (Section & { blocks: MarkedToken[] })[] = [];
  for (const block of known(lexer(markdown))) {
    if (block.type === 'heading') {
      const heading = textOf([block]);
      sections.push({ heading, address: `${name}#${anchorOf(heading)}`, blocks: [] });
    }
    if (block.type !== 'space') sections.at(-1)?.blocks.push(block);
  }
  return { name, title: sections[0]?.heading ?? name, sections };
}

/** The address that a link in a page stands for. */
export function addressOf(href: string, { name }: Page): string {
  return href.startsWith('#') ? name + href : href;
}
