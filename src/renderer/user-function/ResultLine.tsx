import type { ReactElement } from 'react';
import { lastRunOf } from '@core/document/history';
import { countPlaces } from '@core/document/places';
import { channelPath, findById } from '@core/document/queries';
import { describeOutcome } from '@core/functions/counts';
import { stepOutOfDate } from '@core/steps/out-of-date';
import type { FunctionObject } from '@core/steps/step';
import { useApp, useOutOfDate } from '../state/app-state';
import { Warning } from '../ui/Field';

/** How an object's results stand. */
export function ResultLine({
  object,
  blocker,
}: {
  readonly object: FunctionObject;
  readonly blocker: string | undefined;
}): ReactElement {
  const doc = useApp((state) => state.doc);
  const staleReason = stepOutOfDate(object, useOutOfDate());
  if (!object.isOn) return <Warning>Switched off. Switch it on under History, on the Info tab of its result.</Warning>;
  if (staleReason && !blocker) return <Warning>Out of date: {staleReason}.</Warning>;
  const results = object.runs.flatMap(({ resultId }) => findById(doc.channels, resultId) ?? []);
  const counts = results.flatMap(({ versions }) => lastRunOf(versions[0]!)?.counts ?? []);
  const [first] = results;
  const places = new Set(results.map(({ containerId }) => containerId)).size;
  const names = [...new Set(results.map(({ mnemonic }) => mnemonic))].join(', ');
  const subject =
    first &&
    (results.length === 1
      ? channelPath(doc, first)
      : places === 1
        ? names
        : `${names} in ${countPlaces(doc, results)}`);
  const outcome = subject && `${subject}: ${describeOutcome(object, counts)}`;
  const text = blocker ?? outcome ?? 'Generate puts the result in the Data Store.';
  return (
    <p className="truncate muted" title={text}>
      {text}
    </p>
  );
}
