import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MarkedToken } from 'marked';
import { describe, expect, test } from 'vitest';
import { EDITS } from '../../src/core/edits';
import { locate, PAGES, pictureUrl } from '../../src/renderer/help/book';
import { topicOfFunction } from '../../src/renderer/help/function-topic';
import { addressOf, childrenOf, parsePage, textOf, type Page } from '../../src/renderer/help/page';
import { search, splitAtWords } from '../../src/renderer/help/search';
import { TOPICS } from '../../src/renderer/help/topics';
import { ROOT } from '../support/needs';

const README = parsePage('README.md', readFileSync(join(ROOT, 'README.md'), 'utf8'));

const withChildren = (token: MarkedToken): MarkedToken[] => [token, ...childrenOf(token).flatMap(withChildren)];
const tokensOf = ({ sections }: Page) => sections.flatMap(({ blocks }) => blocks.flatMap(withChildren));
const targetsOf = (page: Page, type: 'link' | 'image') =>
  tokensOf(page).flatMap((token) =>
    token.type === type ? token.href.replace(page === README ? 'docs/' : '', '') : [],
  );

describe('the manual', () => {
  test('has every page of docs/ in its contents, and leads with the walk-through', () => {
    const files = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
    expect(PAGES.map(({ name }) => name).sort()).toEqual(files.sort());
    expect(PAGES[0].name).toBe(TOPICS.walkThrough);
  });

  test('has a heading for every topic of F1', () => {
    expect(Object.values(TOPICS).filter((address) => !locate(address))).toEqual([]);
    expect(locate('depth.md#no-such-heading')).toBeUndefined();
  });

  const inMenus = EDITS.filter(({ signature }) => !signature.hasOwnDialog);
  test.each(inMenus)('has F1 lead to the words on $signature.name', ({ source, signature }) => {
    const { page } = locate(TOPICS[topicOfFunction(source)!])!;
    const words = textOf(page.sections.flatMap(({ blocks }) => blocks));
    expect(words).toContain(signature.name.replace(/ from (the bottom|deviation alone)|, north and east/, ''));
  });

  test.each([README, ...PAGES])('has a heading for every link of $name', (page) => {
    expect(targetsOf(page, 'link').filter((href) => !locate(addressOf(href, page)))).toEqual([]);
    const addresses = page.sections.map(({ address }) => address);
    expect(addresses).toEqual([...new Set(addresses)]);
  });

  test('has every picture that it shows, and no other', () => {
    const shown = new Set([README, ...PAGES].flatMap((page) => targetsOf(page, 'image')));
    expect([...shown].sort()).toEqual(readdirSync(join(ROOT, 'docs/images')).map((name) => `images/${name}`));
    expect([...shown].filter((href) => !pictureUrl(href))).toEqual([]);
  });
});

describe('a search', () => {
  const pages = [
    parsePage('a.md', '# Spinner\n\nA *threshold* is found.\n\n## Method\n\n| Rate |\n| - |\n| `Q` (in B/D) |'),
    parsePage('b.md', '# Edits\n\n## Threshold\n\nIt finds spikes.'),
  ];
  const found = (query: string) => search(pages, query).map(({ section }) => section.address);

  test('puts a heading before a mention, and needs every word', () => {
    expect(found('THRESH')).toEqual(['b.md#threshold', 'a.md#spinner']);
    expect(found('threshold spikes')).toEqual(['b.md#threshold']);
    expect(found('spinner method')[0]).toBe('a.md#method');
    expect(found('  ')).toEqual([]);
  });

  test('reads tables, and takes signs as they are typed', () => {
    expect(found('(in')).toEqual(['a.md#method']);
    expect(found('.*')).toEqual([]);
    expect(splitAtWords('a (B) c', ['(b'])).toEqual(['a ', '(B', ') c']);
  });
});
