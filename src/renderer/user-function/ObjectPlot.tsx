import { MousePointer2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { findById } from '@core/document/queries';
import type { FunctionObject } from '@core/steps/step';
import { useApp, useOutOfDate } from '../state/app-state';
import { useIsDialogOpen } from '../ui/dialogs';
import { EmptyState } from '../ui/EmptyState';
import { PreviewPlot } from './PreviewPlot';
import { useObjectForm } from './use-form';

/** An object's inputs with its result, or with a preview while the result is not what the panel says. */
export function ObjectPlot({ object: stored }: { readonly object: FunctionObject }): ReactElement {
  const { object, setup, fn, inputs, blocker, live } = useObjectForm(stored);
  const { id: runId, resultId } = object.runs[0]!;
  const result = useApp((state) => findById(state.doc.channels, resultId));
  const isOutOfDate = useOutOfDate().has(resultId ?? '');
  // There is one preview at a time, and a dialog may have its own.
  const isCovered = useIsDialogOpen();
  const isRetyped = live.parameters.some(({ value }, position) => value !== setup.parameters[position]!.value);
  const wantsPreview = fn && !blocker && !isCovered && (!result || isOutOfDate || isRetyped);

  if (inputs.length === 0 && !result) {
    return (
      <EmptyState icon={MousePointer2}>
        Drag channels from the tree onto the inputs below, or choose them there.
      </EmptyState>
    );
  }
  return (
    <PreviewPlot
      request={wantsPreview ? { fn, setup: live, earlier: { stepId: object.id, runId } } : undefined}
      inputs={inputs}
      stored={result}
    />
  );
}
