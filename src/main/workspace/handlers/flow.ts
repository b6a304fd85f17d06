import type { HandlersOf } from '@core/contract/call';
import type { flowCalls } from '@core/contract/flow';
import { analyseFlow } from '@core/flow/analyse';
import { appliedFlows } from '@core/flow/applied';
import { applyFlow } from '@core/flow/apply';
import { readPasses } from '@core/flow/channels';
import { pickChannels } from '@core/flow/pick';
import { passGroupsOf, proposeZones } from '@core/flow/propose';
import { calibrateShutIn } from '@core/flow/shut-in';
import type { Workspace } from '../workspace';

export function flowHandlers(workspace: Workspace): HandlersOf<typeof flowCalls> {
  const { documents } = workspace;
  return {
    pickSpinner: ({ surveyId }) => pickChannels(documents.doc, surveyId),

    passGroups: (choice) => documents.doc.surveys.flatMap(({ id }) => passGroupsOf(documents.doc, id, choice)),

    async analyseFlow({ setup, zones }) {
      return (await analyseFlow(zones ? { ...documents.doc, zones } : documents.doc, setup)).analysis;
    },

    proposeZones: (setup) => proposeZones(documents.doc, setup),

    calibrateShutIn(setup) {
      const { doc } = documents;
      return calibrateShutIn(readPasses(doc, setup), doc.zones, setup.settings, doc.unitSystem);
    },

    applyFlow: (setup) =>
      workspace.changeJob('Computing the flow profile', 'Flow profile', async (control) => {
        const store = await applyFlow(documents.doc, setup, workspace.engineOptions(), control);
        return { undoLabel: 'Flow profile', store, result: undefined };
      }),

    appliedFlows: () => appliedFlows(documents.doc),
  };
}
