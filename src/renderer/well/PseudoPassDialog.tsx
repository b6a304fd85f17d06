import { useMemo, useState, type ReactElement } from 'react';
import type { MirrorDocument } from '@core/contract/state';
import { channelsIn, containerName, findById, passesOf } from '@core/document/queries';
import { UserError } from '@core/errors';
import { valueProblem } from '@core/functions/parameters';
import type { FunctionStep } from '@core/steps/step';
import { systemUnit } from '@core/units/systems';
import { measurementsOf } from '@core/well/pseudo-pass';
import { groupStations, MERGE_WITHIN, stationMeans } from '@core/well/station-means';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { reveal } from '../state/view-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Field, Problem } from '../ui/Field';
import { useAction } from '../ui/use-action';
import { reportRun } from '../user-function/outcome';
import { StationTable, type Station } from './StationTable';
import { shownIn, typedProblem, valueOf } from './typed-number';

/** From the top down, and then those with no depth. */
export function stationsOf(doc: MirrorDocument, surveyId: string): Station[] {
  const stations = passesOf(doc, surveyId).flatMap((pass) => {
    const timed =
      pass.kind === 'station' ? channelsIn(doc, pass.id).find(({ index }) => index.quantity === 'time') : undefined;
    return timed ? { id: pass.id, name: containerName(pass), depth: timed.index.stationDepth ?? NaN } : [];
  });
  const order = ({ depth }: Station): number => (Number.isNaN(depth) ? Number.MAX_VALUE : depth);
  return stations.sort((a, b) => order(a) - order(b));
}

interface Props {
  readonly surveyId: string;
  /** Those to start with. With none, all are. */
  readonly stationIds: readonly string[];
  /** The step of a pseudo-pass that is being changed. */
  readonly step?: FunctionStep;
  readonly close: () => void;
}

export function PseudoPassDialog({ surveyId, stationIds, step, close }: Props): ReactElement {
  const [doc] = useState(useApp.getState().doc);
  const unit = systemUnit('depth', doc.unitSystem);
  const stations = useMemo(() => stationsOf(doc, surveyId), [doc, surveyId]);
  const measurements = useMemo(
    () =>
      measurementsOf(
        doc,
        stations.map(({ id }) => id),
      ),
    [doc, stations],
  );
  const [ids, setIds] = useState(stationIds.length > 0 ? stationIds : stations.map(({ id }) => id));
  const [within, setWithin] = useState(shownIn(step?.parameters[0]?.value ?? MERGE_WITHIN.default, unit));
  const [shown, setShown] = useState(() => {
    const keys = [...measurements.keys()].sort();
    return (
      keys.find((key) => key === 'SPIN') ??
      keys.find((key) => measurements.get(key)![0]!.quantity === 'spinner') ??
      keys[0] ??
      ''
    );
  });
  const channels = useMemo(() => measurements.get(shown) ?? [], [measurements, shown]);
  const { start, isBusy, problem } = useAction();
  const chosen = stations.filter(({ id, depth }) => ids.includes(id) && !Number.isNaN(depth));
  const mergeWithin = valueOf(within, unit);

  async function make(): Promise<void> {
    const refusal = typedProblem(within, unit, MERGE_WITHIN.name) ?? valueProblem(MERGE_WITHIN, mergeWithin, unit);
    if (refusal) throw new UserError(refusal);
    const report = await call('makePseudoPass', {
      stationIds: chosen.map(({ id }) => id),
      mergeWithin,
      stepId: step?.id,
    });
    close();
    const made = findById(useApp.getState().doc.channels, report.results[0]?.channelId);
    if (made && !step) reveal([made.containerId]);
    await reportRun(stationMeans, report, { selects: false });
  }
  return (
    <Dialog
      topic="pseudoPass"
      title="Pseudo-pass from stations"
      width={640}
      onClose={close}
      onSubmit={() => start(make)}
      actions={
        <Button primary type="submit" disabled={isBusy}>
          {step ? 'Apply' : 'Make the pass'}
        </Button>
      }
    >
      <p className="muted">Every channel gets the mean of each station, at its depth. Hidden samples are left out.</p>
      <div className="row">
        <Field label={`${MERGE_WITHIN.name} (${unit.symbol})`}>
          <input inputMode="decimal" value={within.text} onChange={({ target }) => setWithin({ text: target.value })} />
        </Field>
        <Field label="Preview">
          <select value={shown} onChange={({ target }) => setShown(target.value)}>
            {[...measurements.keys()].sort().map((key) => (
              <option key={key}>{key}</option>
            ))}
          </select>
        </Field>
      </div>
      <StationTable
        doc={doc}
        stations={stations}
        groups={groupStations(chosen, mergeWithin)}
        channels={channels}
        onToggle={(id) => setIds(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id])}
      />
      <Problem>{problem}</Problem>
    </Dialog>
  );
}
