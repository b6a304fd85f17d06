import type { CallInput } from '@core/contract';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { revisionOf } from '@core/document/history';
import { findById } from '@core/document/queries';
import type { Setup } from '@core/functions/setup';
import { useApp } from '../state/app-state';

/** A form that is ready to be computed, for a preview, a fit or the like. */
export interface FormRequest extends Partial<Pick<CallInput<'preview'>, 'overwrite' | 'earlier'>> {
  readonly fn: ReadyFunction;
  readonly setup: Setup;
}

export function callInputOf({ fn, setup, overwrite = false, earlier }: FormRequest): CallInput<'preview'> {
  return { functionId: fn.id, setup, overwrite, earlier };
}

/** Changes when anything does that a request is computed from, apart from what is typed in the form. */
export function useBasis(request: FormRequest | undefined, inputs: readonly MirrorChannel[]): string {
  const doc = useApp((state) => state.doc);
  const followed = request?.setup.parameters.flatMap(({ channelId }) => findById(doc.channels, channelId) ?? []) ?? [];
  return JSON.stringify([
    request?.fn,
    request?.setup.output,
    [...inputs, ...followed].map((one) => [
      revisionOf(one),
      one.index.values.id,
      one.index.unit,
      one.index.stationDepth,
    ]),
    doc.zones,
    doc.unitSystem,
  ]);
}
