import type { ReactElement, ReactNode } from 'react';
import styles from './manual.module.css';
import { goTo } from './reading';
import { splitAtWords } from './search';

interface LinkProps {
  readonly address: string;
  readonly query?: string;
  readonly children: ReactNode;
}

/** It has no href, so that no click or drag can take a browser away from the work. */
export function Link({ address, query, children }: LinkProps): ReactElement {
  const follow = (): void => goTo(address, query);
  return (
    <span
      role="link"
      tabIndex={0}
      className={styles.link}
      onClick={follow}
      onKeyDown={({ key }) => key === 'Enter' && follow()}
    >
      {children}
    </span>
  );
}

/** A text with the words of a search marked. */
export function Marked({ text, words }: { readonly text: string; readonly words: readonly string[] }): ReactNode {
  return splitAtWords(text, words).map((piece, at) => (at % 2 === 1 ? <mark key={at}>{piece}</mark> : piece));
}
