import { useState } from 'react';
import { hasCode, messageOf } from '@core/errors';

interface Entries<Row> {
  readonly entries: readonly Row[];
  readonly setEntries: (rows: readonly Row[]) => void;
  /** All but the row that is being typed, whose faults can wait until it is left. */
  readonly settled: readonly Row[];
  readonly onEditing: (id: string | undefined) => void;
  /** Does something with the entries. Its `failure` shows until they change. */
  readonly act: (action: () => unknown) => void;
  readonly failure: string | undefined;
}

/** The state behind an `EntryTable`. `withBlank` keeps a blank row at the end. */
export function useEntries<Row extends { readonly id: string }>(
  initial: readonly Row[],
  withBlank: (rows: readonly Row[]) => Row[],
): Entries<Row> {
  const [entries, setRows] = useState(() => withBlank(initial));
  const [focusedId, setFocusedId] = useState<string>();
  const [changedId, setChangedId] = useState<string>();
  const [failure, setFailure] = useState<string>();
  return {
    entries,
    setEntries(rows) {
      const changed = rows.filter((row) => !entries.includes(row));
      setChangedId(changed.length === 1 ? changed[0]!.id : undefined);
      setRows(withBlank(rows));
      setFailure(undefined);
    },
    settled: entries.filter(({ id }) => id !== focusedId || id !== changedId),
    onEditing: setFocusedId,
    act(action) {
      setFailure(undefined);
      new Promise((resolve) => resolve(action())).catch((error: unknown) =>
        setFailure(hasCode(error, 'cancelled') ? undefined : messageOf(error)),
      );
    },
    failure,
  };
}
