import type { HandlersOf } from '@core/contract/call';
import type { depthCalls } from '@core/contract/depth';
import type { MirrorCurve } from '@core/contract/state';
import type { IndexedCurve } from '@core/curve';
import { applyMoves, matchPasses } from '@core/depth/match/passes';
import { passesNamed } from '@core/depth/passes-named';
import { movedCurve, onClockOf } from '@core/depth/previews';
import { reshaped } from '@core/depth/reshape/preview';
import { sortPasses } from '@core/depth/reshape/sort';
import { splitPass } from '@core/depth/reshape/split';
import { trimPasses } from '@core/depth/reshape/trim';
import { joinToDepth } from '@core/depth/time/join';
import { findOffset } from '@core/depth/time/offset';
import { planJoin } from '@core/depth/time/plan';
import { cutChannel } from '@core/depth/time/time-to-depth';
import type { DocumentChange } from '@core/document/model';
import { tidy } from '@core/document/tidy';
import { getView } from '@core/document/views';
import { checkpoint, type JobControl } from '@core/job';
import type { Workspace } from '../workspace';

export function depthHandlers(workspace: Workspace): HandlersOf<typeof depthCalls> {
  const { documents, columns } = workspace;
  let canceller: AbortController | undefined;
  /** Keeps the columns of the preview on show, and of the one before it, for the window to read. */
  let shown: (readonly IndexedCurve[])[] = [];

  function newest(): JobControl {
    canceller?.abort();
    return { signal: (canceller = new AbortController()).signal };
  }

  function show(curves: readonly IndexedCurve[]): MirrorCurve[] {
    shown = [...shown.slice(-1), curves];
    return curves.map(({ mnemonic, quantity, unit, description, values, index }) =>
      columns.mirrorCurve({ mnemonic, quantity, unit, description, values, index }),
    );
  }

  function commit(verb: string, passIds: readonly string[], change: DocumentChange): void {
    documents.commit(`${verb} ${passesNamed(documents.doc, passIds)}`, (doc) => {
      const changed = change(doc);
      return changed === doc ? doc : tidy(changed);
    });
  }

  return {
    proposeMatches: (request) => matchPasses(documents.doc, request, newest()),
    previewMove: ({ channelId, ties }) => show([movedCurve(getView(documents.doc, channelId), ties)])[0]!,
    applyMatches({ moves }) {
      const passIds = moves.map(({ passId }) => passId);
      commit('Match', passIds, (doc) => applyMoves(doc, moves));
    },

    async previewJoin(join) {
      const [{ doc }, control] = [documents, newest()];
      const [gauge, depth] = [getView(doc, join.gaugeId), getView(doc, join.depthId)];
      const pieces = planJoin(doc, join);
      const curves = [onClockOf(depth, gauge, join.offset)];
      for (const { cut } of pieces) {
        curves.push(cutChannel(gauge, depth, { ...cut, gives: 'gauge' }, join.offset));
        await checkpoint(control);
      }
      const [whole, ...parts] = show(curves);
      return { gauge: whole!, pieces: pieces.map((piece, position) => ({ ...piece, curve: parts[position]! })) };
    },
    findClockOffset: ({ pressureId, depthId }) =>
      findOffset(getView(documents.doc, pressureId), getView(documents.doc, depthId), {}),
    joinToDepth: ({ chosen, ...join }) =>
      workspace.changeJob('Time to depth', 'Time to depth', async (control) => {
        const { store, ...result } = await joinToDepth(documents.doc, join, chosen, workspace.engineOptions(), control);
        return { undoLabel: 'Time to depth', store, result };
      }),

    previewReshape({ channelId, reshape }) {
      const { pieces, ...facts } = reshaped(documents.doc, channelId, reshape);
      const curves = show(pieces.map(({ curve }) => curve));
      return { ...facts, pieces: pieces.map(({ kind }, position) => ({ kind, curve: curves[position]! })) };
    },
    splitPass({ passId, chosen }) {
      const { doc, passIds } = splitPass(documents.doc, passId, chosen);
      commit('Split', [passId], () => doc);
      return { passIds };
    },
    trimPasses: ({ passIds, ...range }) => commit('Trim', passIds, (doc) => trimPasses(doc, passIds, range)),
    sortPasses: ({ passIds }) => commit('Sort', passIds, (doc) => sortPasses(doc, passIds)),

    endDepthPreview() {
      canceller?.abort();
      shown = [];
    },
  };
}
