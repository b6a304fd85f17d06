import { Command } from 'cmdk';
import { Square, SquareCheck } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '@core/numbers';
import styles from './SearchList.module.css';

export interface SearchItem {
  readonly key: string;
  readonly label: string;
  readonly detail?: string;
  readonly unit?: string;
  /** Words that find it, but are not shown. */
  readonly keywords?: string;
  readonly icon?: ReactNode;
  /** Given in a list from which several are chosen. */
  readonly isTicked?: boolean;
  /** It comes after every other match. */
  readonly isMinor?: boolean;
  readonly disabled?: boolean;
  readonly onPick: () => void;
}

interface Props {
  readonly label: string;
  readonly items: readonly SearchItem[];
  /** A last item that depends on what was typed, such as one that creates it. */
  readonly extraItem?: (query: string) => SearchItem;
  readonly onPicked?: () => void;
}

const MOST_SHOWN = 150;

/** Items that hold every word typed. Those whose label has the query as a whole word come first. */
function search(items: readonly SearchItem[], query: string): SearchItem[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const rank = ({ label, isMinor, disabled }: SearchItem): number => {
    const own = label.toLowerCase().split(/\s+/);
    const exact = words.filter((word) => own.includes(word)).length;
    const partial = words.filter((word) => label.toLowerCase().includes(word)).length;
    return (disabled ? 1000 : 0) + (isMinor ? 100 : 0) - exact - partial;
  };
  return items
    .filter(({ label, detail, unit, keywords }) => {
      const text = [label, detail, unit, keywords].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    })
    .map((item) => ({ item, rank: rank(item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** A search box over a list, driven by the arrow keys and Enter. */
export function SearchList({ label, items, extraItem, onPicked }: Props): ReactElement {
  const [query, setQuery] = useState('');
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  // cmdk scrolls to where the item that was highlighted has gone, which can leave the best match out of sight.
  useEffect(() => {
    const frame = requestAnimationFrame(() => list.current?.scrollTo(0, 0));
    return () => cancelAnimationFrame(frame);
  }, [query]);
  const found = search(items, query);
  const shown = [...found.slice(0, MOST_SHOWN), ...(extraItem ? [extraItem(query.trim())] : [])];
  return (
    <Command label={label} shouldFilter={false} vimBindings={false} loop className={styles.search}>
      <Command.Input ref={input} placeholder={label} value={query} onValueChange={setQuery} />
      <Command.List ref={list} label={label}>
        {shown.map(({ key, label, detail, unit, icon, isTicked, disabled, onPick }) => (
          <Command.Item
            key={key}
            value={key}
            disabled={disabled}
            aria-checked={isTicked}
            onSelect={() => {
              // The list stays open, and what is typed next starts a new search.
              if (isTicked !== undefined) input.current?.select();
              onPicked?.();
              onPick();
            }}
          >
            {isTicked !== undefined && (isTicked ? <SquareCheck aria-hidden /> : <Square aria-hidden />)}
            {icon}
            <span className={styles.label}>{label}</span>
            <span className="truncate muted" title={detail}>
              {detail}
            </span>
            {unit !== undefined && <span className={styles.unit}>{unit}</span>}
          </Command.Item>
        ))}
      </Command.List>
      {shown.length === 0 && <p>Nothing matches. Try fewer words.</p>}
      {found.length > MOST_SHOWN && <p>{formatCount(found.length - MOST_SHOWN)} more. Type to narrow the list.</p>}
    </Command>
  );
}
