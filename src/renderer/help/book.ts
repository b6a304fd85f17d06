import readme from '../../../README.md?raw';
import { known, parsePage, type Page, type Section } from './page';

const FOLDER = '../../../docs/';
const SOURCES = import.meta.glob<string>('../../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const PICTURES = import.meta.glob<string>('../../../docs/images/*', { query: '?url', import: 'default', eager: true });

export interface Entry {
  readonly page: Page;
  readonly summary: string;
}

/** The pages, as the README's table lists and sums them up. */
export const CONTENTS: readonly Entry[] = parsePage('README.md', readme)
  .sections.filter(({ heading }) => heading === 'Manual')
  .flatMap(({ blocks }) => blocks.flatMap((block) => (block.type === 'table' ? block.rows : [])))
  .flatMap(([first, second]) =>
    known(first!.tokens)
      .flatMap((token) => (token.type === 'link' ? token.href.replace('docs/', '') : []))
      .map((name) => ({ page: parsePage(name, SOURCES[FOLDER + name]!), summary: second!.text })),
  );

export const PAGES: readonly Page[] = CONTENTS.map(({ page }) => page);

/** An address with no heading is the top of its page. */
export function locate(address: string): { page: Page; section: Section } | undefined {
  const page = PAGES.find(({ name }) => name === address.split('#')[0]);
  const section = address === page?.name ? page.sections[0] : page?.sections.find((one) => one.address === address);
  return page && section && { page, section };
}

export function pictureUrl(href: string): string | undefined {
  return PICTURES[FOLDER + href];
}
