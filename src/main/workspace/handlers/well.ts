import { resolve } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { wellCalls } from '@core/contract/well';
import type { IndexedCurve } from '@core/curve';
import { WELL_DATA_ID } from '@core/document/model';
import { getView } from '@core/document/views';
import { UserError } from '@core/errors';
import { parametersOf } from '@core/functions/run';
import { EMPTY_SETUP, fitParameters } from '@core/functions/setup';
import { countOf } from '@core/numbers';
import { runStep } from '@core/steps/run-step';
import { diameterStepsOf, findDiameter, setDiameterSteps } from '@core/well/diameter';
import { diameterCurve, diameterProblem } from '@core/well/diameter-steps';
import { makePseudoPass } from '@core/well/pseudo-pass';
import { tvd, tvdFromDeviation } from '@core/well/tvd';
import { readZoneFile, readZoneText } from '../../engine/zones';
import type { Workspace } from '../workspace';
import { reportOf } from './runs';

export function wellHandlers(workspace: Workspace): HandlersOf<typeof wellCalls> {
  const { documents, columns } = workspace;
  /** Keeps the columns of the preview on show, and of the one before it, for the window to read. */
  let previews: IndexedCurve[] = [];

  return {
    readZones: ({ from, unitless }) =>
      'path' in from ? readZoneFile(resolve(from.path), { unitless }) : readZoneText(from.text, { unitless }),

    diameterSteps: () => diameterStepsOf(documents.doc) ?? null,

    previewDiameter(table) {
      const problem = diameterProblem(table, documents.doc.unitSystem);
      if (problem) throw new UserError(problem);
      previews = [...previews.slice(-1), diameterCurve(table, documents.doc.unitSystem)];
      return columns.mirrorCurve(previews.at(-1)!);
    },

    setDiameterSteps(table) {
      documents.commit('Set the inner diameter', (doc) => setDiameterSteps(doc, table));
      return findDiameter(documents.doc)!.id;
    },

    makeTvd: ({ inclinationId, azimuthId, tieIn }) =>
      workspace.changeJob('Computing TVD', 'TVD', async (control) => {
        const { doc } = documents;
        const [fn, slots] = azimuthId ? [tvd, [inclinationId, azimuthId]] : [tvdFromDeviation, [inclinationId]];
        const inclination = getView(doc, inclinationId);
        const given = tieIn ? [tieIn.depth, tieIn.tvd] : [];
        const parameters = fitParameters([], parametersOf(fn, inclination)).map((one, at) => ({
          ...one,
          value: given[at] ?? one.value,
        }));
        const targets = [{ name: 'TVD', containerId: WELL_DATA_ID, slots: () => slots }];
        const request = { setup: { ...EMPTY_SETUP, slots, parameters }, targets, overwrite: false };
        const outcome = await runStep(doc, fn, request, workspace.engineOptions(), control);
        if (outcome.results.length === 0) throw new UserError(outcome.skipped[0]!.reason, outcome.skipped[0]!.code);
        return { undoLabel: 'Compute TVD', store: outcome.store, result: reportOf(inclination.mnemonic, outcome) };
      }),

    makePseudoPass: (request) =>
      workspace.changeJob('Averaging the stations', 'Station means', async (control) => {
        const outcome = await makePseudoPass(documents.doc, request, workspace.engineOptions(), control);
        const subject = countOf(request.stationIds.length, 'station');
        return {
          undoLabel: `Make a pseudo-pass of ${subject}`,
          store: outcome.store,
          result: reportOf(subject, outcome),
        };
      }),
  };
}
