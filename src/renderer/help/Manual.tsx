import { ArrowLeft, Maximize2, Minimize2, TableOfContents, X } from 'lucide-react';
import { useEffect, useMemo, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { IconButton } from '../ui/Button';
import { locate, PAGES } from './book';
import { Contents, Hits } from './lists';
import styles from './manual.module.css';
import { PageView } from './PageView';
import { closeManual, goBack, goTo, searchFor, useReading } from './reading';
import { search, wordsOf } from './search';
import { useBookmark } from './use-bookmark';

/** The manual, at the right of the window. */
export function Manual(): ReactElement {
  const { visit, earlier, isWide, wantsFocus } = useReading();
  const { address, query } = visit;
  const place = address === null ? undefined : locate(address);
  const words = wordsOf(query);
  const hits = useMemo(() => (address === null ? search(PAGES, query) : []), [address, query]);
  const sheet = useRef<HTMLDivElement>(null);
  const searchBox = useRef<HTMLInputElement>(null);
  const onScroll = useBookmark(sheet, visit, place?.section.address, isWide);
  useEffect(() => {
    if (!wantsFocus) return;
    sheet.current!.focus();
    useReading.setState({ wantsFocus: false });
  }, [wantsFocus]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && isWide) useReading.setState({ isWide: false });
    else if (event.key === 'Escape') closeManual();
    else if (event.altKey && event.key === 'ArrowLeft') goBack();
    else if (event.ctrlKey && event.code === 'KeyF') searchBox.current!.select();
    else return;
    event.preventDefault();
  }

  function onSearchKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && hits[0]) goTo(hits[0].section.address, query);
    else if (event.key === 'ArrowDown') sheet.current!.querySelector<HTMLElement>('[role=link]')?.focus();
    else return;
    event.preventDefault();
  }

  return (
    <aside
      className={styles.manual}
      aria-label="Manual"
      data-manual
      data-pane
      data-wide={isWide}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div className={styles.bar}>
        <IconButton
          label="Back"
          title="Back (Alt+Left)"
          icon={ArrowLeft}
          disabled={earlier.length === 0}
          onClick={goBack}
        />
        <IconButton label="Contents" icon={TableOfContents} onClick={() => goTo(null)} />
        <input
          ref={searchBox}
          className="grow"
          aria-label="Search the manual"
          placeholder="Search the manual"
          value={query}
          onChange={({ target }) => searchFor(target.value)}
          onKeyDown={onSearchKey}
        />
        <IconButton
          label={isWide ? 'Narrow the manual' : 'Widen the manual'}
          icon={isWide ? Minimize2 : Maximize2}
          onClick={() => useReading.setState({ isWide: !isWide })}
        />
        <IconButton label="Close the manual" icon={X} onClick={closeManual} />
      </div>
      {place && (
        <select
          className={styles.headings}
          aria-label="Go to a heading"
          value=""
          onChange={({ target }) => goTo(target.value, query)}
        >
          <option value="" hidden>
            On this page
          </option>
          {place.page.sections.map((section) => (
            <option key={section.address} value={section.address}>
              {section.heading}
            </option>
          ))}
        </select>
      )}
      <div
        ref={sheet}
        role="document"
        aria-label={place?.page.title ?? 'Pages'}
        className={`selectable ${styles.sheet}`}
        tabIndex={0}
        data-pane-start
        onScroll={onScroll}
      >
        {place && <PageView page={place.page} words={words} />}
        {!place && (words.length > 0 ? <Hits hits={hits} query={query} /> : <Contents />)}
      </div>
    </aside>
  );
}
