import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { WELL_DATA_ID } from '@core/document/model';
import { channelPath, channelsIn, findById } from '@core/document/queries';
import { UserError } from '@core/errors';
import { builtInIdOf } from '@core/functions/source';
import { isFunctionStep } from '@core/steps/step';
import { formatDepth } from '@core/units/depths';
import { azimuthBeside, bestChannel, reachOf } from '@core/well/survey-channels';
import { tvd, tvdFromDeviation } from '@core/well/tvd';
import { askDepth } from '../info/DepthDialog';
import { reopen } from '../info/step-actions';
import { call } from '../platform/calls';
import { useView } from '../state/view-state';
import { showNote } from '../ui/toasts';
import { reportRun } from '../user-function/outcome';

/** A survey that starts within this many metres of the surface needs no tie-in. */
const NEAR_SURFACE = 50;

/**
 * Gives General well data its TVD, from the selected deviation or else the best one. Where the well has a computed
 * TVD already, it opens that step.
 */
export async function makeTvd(doc: MirrorDocument, selected: readonly MirrorChannel[]): Promise<void> {
  const ids = [tvd, tvdFromDeviation].map(({ source }) => builtInIdOf(source));
  for (const channel of channelsIn(doc, WELL_DATA_ID)) {
    const step = findById(doc.steps, channel.versions[0]!.stepId);
    if (isFunctionStep(step) && ids.includes(builtInIdOf(step.source))) return reopen(step, channel);
  }
  const inclination = bestChannel(selected, 'deviation') ?? bestChannel(doc.channels, 'deviation');
  if (!inclination) {
    throw new UserError(
      'No channel is a deviation. Import a directional survey, or say what its inclination measures on the Info tab.',
    );
  }
  const azimuth = azimuthBeside(doc, inclination);
  const source = channelPath(doc, inclination);
  const compute = async (tieIn?: { depth: number; tvd: number }): Promise<void> => {
    const report = await call('makeTvd', { inclinationId: inclination.id, azimuthId: azimuth?.id, tieIn });
    showNote(
      azimuth
        ? `General well data has TVD, north and east, from ${source} and ${azimuth.mnemonic}.`
        : `General well data has TVD, from ${source}. With no azimuth, there is no north or east.`,
    );
    void reportRun(azimuth ? tvd : tvdFromDeviation, report, { selects: false });
    useView.setState({ tab: 'plot' });
  };
  const { top } = reachOf(inclination.index);
  if (top <= NEAR_SURFACE) return compute();
  const start = formatDepth(top, doc.unitSystem);
  return askDepth({
    title: 'True vertical depth',
    label: `TVD at ${start}`,
    note: `${source} starts at ${start}, and says nothing of the hole above. Type the TVD there${azimuth ? '. North and east are counted from that point' : ''}.`,
    metres: undefined,
    apply: (metres) => compute({ depth: top, tvd: metres }),
  });
}
