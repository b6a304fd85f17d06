import { Ruler } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { MirrorChannel, MirrorCurve } from '@core/contract/state';
import { WELL_DATA_ID } from '@core/document/model';
import { UserError } from '@core/errors';
import { systemUnit } from '@core/units/systems';
import type { DiameterSteps } from '@core/well/diameter-steps';
import { bestChannel } from '@core/well/survey-channels';
import { FunctionPlot } from '../log-plot/FunctionPlot';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { EmptyState } from '../ui/EmptyState';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { Field, Problem } from '../ui/Field';
import { attempt } from '../ui/toasts';
import { blankStep, entriesOf, isBlank, readSteps, stepColumns, usualBase, withBlank } from './diameter-entries';
import { EntryTable } from './EntryTable';
import { cellsOf, filled } from './table-columns';
import { shownIn, UNTYPED } from './typed-number';
import { useEntries } from './use-entries';
import styles from './well.module.css';

/** A bit size is a diameter too, but of the open hole. */
function mayBeCaliper({ containerId, mnemonic }: MirrorChannel): boolean {
  return containerId !== WELL_DATA_ID && !/^(BS|BIT)/i.test(mnemonic);
}

/** The last steps that made sense stay up while a number is typed. */
function usePreview(table: DiameterSteps | string): MirrorCurve | undefined {
  const [curve, setCurve] = useState<MirrorCurve>();
  useEffect(() => {
    if (typeof table !== 'string') attempt(async () => setCurve(await call('previewDiameter', table)));
  }, [table]);
  return curve;
}

export function DiameterDialog({
  stored,
  close,
}: {
  readonly stored: DiameterSteps | null;
  readonly close: (channelId?: string) => void;
}): ReactElement {
  const [doc] = useState(useApp.getState().doc);
  const { unitSystem: system } = doc;
  const unit = systemUnit('depth', system);
  const { entries, setEntries, settled, onEditing, act, failure } = useEntries(entriesOf(stored, system), withBlank);
  const [base, setBase] = useState(() => {
    const metres = stored?.base ?? usualBase(doc);
    return metres === undefined ? UNTYPED : shownIn(metres, unit);
  });
  const columns = useMemo(() => stepColumns(system), [system]);
  const table = useMemo(() => readSteps(entries, base, system), [entries, base, system]);
  const preview = usePreview(table);
  const results = useMemo(() => (preview ? [preview] : []), [preview]);
  const caliper = useMemo(() => bestChannel(doc.channels.filter(mayBeCaliper), 'diameter'), [doc]);
  const isSettled = settled.length === entries.length && !entries.every(isBlank);

  async function apply(): Promise<void> {
    if (typeof table === 'string') throw new UserError(table);
    close(await call('setDiameterSteps', table));
  }
  return (
    <Dialog
      topic="diameter"
      title="Inner diameter"
      width={860}
      height={560}
      onClose={() => close()}
      onSubmit={() => act(apply)}
      actions={
        <Button primary type="submit">
          Apply
        </Button>
      }
    >
      <div className={styles.sides}>
        <div className="stack">
          <p className="muted">
            Each diameter holds from its top down to the next. They make the channel ID in General well data.
          </p>
          <EntryTable
            label="Steps"
            columns={columns}
            rows={entries}
            onChange={setEntries}
            onEditing={onEditing}
            onPaste={(text, place) => act(() => setEntries(filled(entries, columns, cellsOf(text), place, blankStep)))}
          />
          <Field label={`The last step ends at (${unit.symbol})`}>
            <input
              inputMode="decimal"
              value={base.text}
              onChange={({ target }) => act(() => setBase({ text: target.value }))}
            />
          </Field>
          <Problem>{failure ?? (isSettled && typeof table === 'string' && table)}</Problem>
        </div>
        <div className={styles.plot}>
          {preview || caliper ? (
            <ErrorBoundary>
              <FunctionPlot inputs={caliper ? [caliper] : []} results={results} detail="preview" compact />
            </ErrorBoundary>
          ) : (
            <EmptyState icon={Ruler}>Type a top and a diameter to see them here.</EmptyState>
          )}
        </div>
      </div>
    </Dialog>
  );
}
