import type { ReactElement } from 'react';
import { countOf } from '@core/numbers';
import { CONTENTS } from './book';
import styles from './manual.module.css';
import { Link, Marked } from './parts';
import { wordsOf, type Hit } from './search';

export function Contents(): ReactElement {
  return (
    <>
      <h2>Contents</h2>
      {CONTENTS.map(({ page, summary }) => (
        <p key={page.name} className={styles.entry}>
          <Link address={page.name}>{page.title}</Link>
          <small>{summary}</small>
        </p>
      ))}
    </>
  );
}

export function Hits({ hits, query }: { readonly hits: readonly Hit[]; readonly query: string }): ReactElement {
  return (
    <>
      <p role="status" className="muted">
        {hits.length > 0
          ? countOf(hits.length, 'section')
          : 'No section has all these words. Try fewer or shorter ones.'}
      </p>
      {hits.map(({ page, section, excerpt }) => (
        <p key={section.address} className={styles.entry}>
          <Link address={section.address} query={query}>
            {section === page.sections[0] ? page.title : `${page.title} › ${section.heading}`}
          </Link>
          <small>
            <Marked text={excerpt} words={wordsOf(query)} />
          </small>
        </p>
      ))}
    </>
  );
}
