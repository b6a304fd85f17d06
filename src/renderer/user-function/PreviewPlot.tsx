import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import type { CallInput } from '@core/contract';
import type { Preview } from '@core/contract/functions';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { revisionOf } from '@core/document/history';
import { hasCode, messageOf } from '@core/errors';
import type { Setup } from '@core/functions/setup';
import { call } from '../platform/calls';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { Problem } from '../ui/Field';
import styles from './form.module.css';
import { describeOutcome } from './outcome';

const FunctionPlot = lazy(async () => ({ default: (await import('../log-plot/FunctionPlot')).FunctionPlot }));

export interface PreviewRequest extends Partial<Pick<CallInput<'preview'>, 'overwrite' | 'earlier'>> {
  readonly fn: ReadyFunction;
  readonly setup: Setup;
}

interface Answer {
  /** What it was computed from, apart from the parameters. */
  readonly basis: string;
  /** The call that it answers. */
  readonly wanted: string;
  readonly preview?: Preview;
  readonly problem?: string;
}

/** The last preview stays up while one with other parameters is computed. Any other change drops it at once. */
function usePreview(
  request: PreviewRequest | undefined,
  inputs: readonly MirrorChannel[],
): Partial<Answer> & { isPending: boolean } {
  const [answer, setAnswer] = useState<Answer>();
  const basis = JSON.stringify([
    request?.fn,
    inputs.map((one) => [revisionOf(one), one.index.values.id, one.index.unit, one.index.stationDepth]),
    request?.setup.output,
  ]);
  // Showing a value in another unit changes nothing that is computed.
  const parameters = request?.setup.parameters.map((parameter) => ({ ...parameter, unit: null }));
  const { overwrite = false, earlier } = request ?? {};
  const wanted =
    request &&
    JSON.stringify({ functionId: request.fn.id, setup: { ...request.setup, parameters }, overwrite, earlier });

  useEffect(() => {
    if (wanted === undefined) return;
    let isCurrent = true;
    call('preview', JSON.parse(wanted) as CallInput<'preview'>).then(
      (preview) => isCurrent && setAnswer({ basis, wanted, preview }),
      (error: unknown) =>
        isCurrent && setAnswer({ basis, wanted, problem: hasCode(error, 'cancelled') ? undefined : messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, [wanted, basis]);

  const isWanted = wanted !== undefined;
  useEffect(() => {
    if (!isWanted) return;
    return () => {
      setAnswer(undefined);
      call('endPreview').catch(() => undefined);
    };
  }, [isWanted]);
  const shown = isWanted && answer?.basis === basis ? answer : undefined;
  return { ...shown, isPending: isWanted && shown?.wanted !== wanted };
}

interface Props {
  /** Undefined while there is nothing to preview. */
  readonly request: PreviewRequest | undefined;
  readonly inputs: readonly MirrorChannel[];
  /** Shown while there is no preview. */
  readonly stored?: MirrorChannel;
  readonly compact?: boolean;
}

export function PreviewPlot({ request, inputs, stored, compact }: Props): ReactElement {
  const { preview, problem, isPending } = usePreview(request, inputs);
  return (
    <div className={styles.preview}>
      <div className={styles.plot}>
        <ErrorBoundary>
          <Suspense>
            <FunctionPlot
              inputs={inputs}
              result={preview?.curve ?? stored}
              isPreview={preview !== undefined}
              compact={compact}
            />
          </Suspense>
        </ErrorBoundary>
      </div>
      <div role="status" aria-label="Preview" className={styles.previewNote}>
        {isPending && <span className={styles.pending}>Computing the preview…</span>}
        {problem ? (
          <Problem>{problem}</Problem>
        ) : (
          preview && request && `Preview, not stored: ${describeOutcome(request.fn, [preview.counts])}`
        )}
      </div>
    </div>
  );
}
