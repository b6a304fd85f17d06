import { useMemo } from 'react';
import type { MirrorDocument } from '@core/contract/state';
import { shiftAsStretch, sortedTies, tiesProblem, type Stretch } from '@core/document/stretch';
import { depthShift } from '@core/edits/pointwise';
import { functionId } from '@core/functions/source';
import { overlayKey, type PlotCurve } from '@core/plot/tracks';
import { formatDepth } from '@core/units/depths';
import { announce } from '../../cleaning/actions';
import { call } from '../../platform/calls';
import { change, useApp } from '../../state/app-state';
import type { PlotModel } from '../model';
import { chosenChannels, editableCurves, passesAmong } from './targets';
import { useTool } from './tool-state';

/** The pass that the move or the stretch tool has hold of. Where the plot has only one, it is that one. */
export function heldPassId(doc: MirrorDocument, model: PlotModel, passId: string | null): string | null {
  const passes = passesAmong(doc, editableCurves(model));
  return (passes.length === 1 ? passes[0] : passes.find(({ id }) => id === passId))?.id ?? null;
}

/** Tells the curves that are being moved, while some are. */
export function useIsMoving(model: PlotModel, isInUse: boolean): ((curve: PlotCurve) => boolean) | undefined {
  const doc = useApp((state) => state.doc);
  const isHolding = useTool(({ tool }) => tool === 'move' || tool === 'stretch') && isInUse && model.axis === 'depth';
  const chosenId = useTool((state) => state.passId);
  const key = useTool((state) => state.channelKey);
  const passId = isHolding ? heldPassId(doc, model, chosenId) : null;
  return useMemo(
    () =>
      passId === null
        ? undefined
        : (curve) => curve.containerId === passId && (key === null || overlayKey(curve) === key),
    [passId, key],
  );
}

/** Where the draft puts the pass. Tie points that cross leave it where it is. */
export function draftStretch({ tool, shift, ties }: ReturnType<typeof useTool.getState>): Stretch {
  if (tool === 'move') return shiftAsStretch(shift);
  return ties.length === 0 || tiesProblem(ties, 'si') ? shiftAsStretch(0) : sortedTies(ties);
}

/** Makes the draft a step. */
export async function applyMove(model: PlotModel): Promise<void> {
  const { doc } = useApp.getState();
  const { tool, shift, ties, channelKey, passId: chosenId } = useTool.getState();
  const passId = heldPassId(doc, model, chosenId);
  if (passId === null || (tool === 'move' ? shift === 0 : ties.length === 0)) return;
  if (tool === 'stretch') await change({ type: 'stretchPass', id: passId, ties: [...ties] });
  else if (channelKey === null) await change({ type: 'shiftPasses', ids: [passId], metres: shift });
  else {
    const channelIds = chosenChannels(doc, editableCurves(model), [passId], channelKey);
    const parameters = [{ name: 'Shift', quantity: 'depth' as const, value: shift, unit: null }];
    for (const id of channelIds) {
      const setup = { slots: [id], parameters, output: null, passAbsent: false };
      await call('run', { functionId: functionId(depthShift.source), setup, overwrite: true });
    }
  }
  useTool.setState({ shift: 0, ties: [], ...(!useTool.getState().isPassChosen && { passId: null }) });
  announce(tool === 'move' ? ` by ${formatDepth(shift, doc.unitSystem)}` : '');
}
