import { useEffect, useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import type { MirrorChannel } from '@core/contract/state';
import { describeOutcome, type RunCounts } from '@core/functions/counts';
import { isBuiltIn } from '@core/functions/source';
import { call } from '../platform/calls';
import { ProbeStrip } from '../tuning/ProbeStrip';
import { Problem, Warning } from '../ui/Field';
import { isHeld, useDrafts } from './drafts';
import { PlotFrame } from './PlotFrame';
import { callInputOf, useBasis, type FormRequest } from './request';
import { useAnswer } from '../state/use-answer';

/** Why forms cannot run as they stand now, by what their previews show. An object's buttons are far from its plot. */
const useFailures = create<Record<string, string | undefined>>(() => ({}));

export function usePreviewFailure(formId: string): string | undefined {
  return useFailures((failures) => failures[formId]);
}

function failureOf(problem: string | undefined, counts: RunCounts | undefined): string | undefined {
  if (problem !== undefined) return 'The preview failed, for the reason under the plot.';
  const isAllOutside = counts !== undefined && counts.outsideLimit === counts.rows;
  return isAllOutside ? 'No sample lies within the limit. Change it under Compute from.' : undefined;
}

interface Props {
  readonly formId: string;
  /** Undefined while there is nothing to compute. */
  readonly request: FormRequest | undefined;
  readonly inputs: readonly MirrorChannel[];
  /** Shown while there is no preview. */
  readonly stored?: readonly MirrorChannel[];
  /** The stored results are what the request would give, so it needs no preview. */
  readonly isStored?: boolean;
  readonly compact?: boolean;
}

export function PreviewPlot({ formId, request, inputs, stored, isStored, compact }: Props): ReactElement {
  const basis = useBasis(request, inputs);
  const isWanted = request !== undefined && !isStored;
  const {
    value: preview,
    problem,
    isPending,
  } = useAnswer('preview', isWanted ? callInputOf(request) : undefined, basis);
  useEffect(() => (isWanted ? () => void call('endPreview').catch(() => undefined) : undefined), [isWanted]);

  const failure = isPending ? undefined : failureOf(problem, preview?.counts);
  useLayoutEffect(() => {
    useFailures.setState({ [formId]: failure });
    return () => useFailures.setState({ [formId]: undefined });
  }, [formId, failure]);

  const [picked, setPicked] = useState<number>();
  const probed = request && picked !== undefined ? { ...callInputOf(request), position: picked } : undefined;
  const probe = useAnswer('probe', probed, basis);
  const isSliding = useDrafts((forms) => isHeld(forms[formId]));
  const curves = useMemo(() => preview && [preview.curve, ...preview.others], [preview]);
  return (
    <PlotFrame
      name="Preview"
      isPending={isPending}
      inputs={inputs}
      results={curves ?? stored ?? []}
      detail={preview ? 'preview' : 'result'}
      onPick={request && isBuiltIn(request.fn.source) ? undefined : setPicked}
      holdsScale={isSliding}
      picked={probe.value && !probe.isPending ? probe.value.position : picked}
      compact={compact}
      below={
        picked !== undefined && (
          <ProbeStrip
            answer={probe}
            isTime={inputs[0]?.index.quantity === 'time'}
            onClose={() => setPicked(undefined)}
          />
        )
      }
    >
      <Problem>{problem}</Problem>
      {preview && request && `Preview, not stored: ${describeOutcome(request.fn, [preview.counts])}`}
      {preview?.notes.map((note) => (
        <Warning key={note}>{note}</Warning>
      ))}
    </PlotFrame>
  );
}
