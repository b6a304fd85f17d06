import { MousePointer2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { findById } from '@core/document/queries';
import { callOf } from '@core/steps/outputs';
import type { FunctionObject } from '@core/steps/step';
import { useApp, useOutOfDate } from '../state/app-state';
import { useIsDialogOpen } from '../ui/dialogs';
import { EmptyState } from '../ui/EmptyState';
import { PreviewPlot } from './PreviewPlot';
import { useObjectForm } from './use-form';

/** An object's inputs with its results, or with a preview while they are not what the panel says. */
export function ObjectPlot({ object: stored }: { readonly object: FunctionObject }): ReactElement {
  const { object, setup, inputs, live, request } = useObjectForm(stored);
  const channels = useApp((state) => state.doc.channels);
  const own = object.runs.filter((run) => callOf(run) === callOf(object.runs[0]!));
  const results = own.flatMap(({ resultId }) => findById(channels, resultId) ?? []);
  const outOfDate = useOutOfDate();
  // There is one preview at a time, and a dialog may have its own.
  const isCovered = useIsDialogOpen();
  const isRetyped = JSON.stringify(live) !== JSON.stringify(setup);

  if (inputs.length === 0 && results.length === 0) {
    return (
      <EmptyState icon={MousePointer2}>
        Drag channels from the tree onto the inputs below, or choose them there.
      </EmptyState>
    );
  }
  return (
    <PreviewPlot
      key={object.id}
      formId={object.id}
      request={isCovered ? undefined : request}
      inputs={inputs}
      stored={results}
      isStored={results.length > 0 && !isRetyped && !results.some(({ id }) => outOfDate.has(id))}
    />
  );
}
