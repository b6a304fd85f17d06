import { z } from 'zod';
import type { AppliedFlow, FlowAnalysis } from '../flow/analysis';
import type { ChannelChoice } from '../flow/channels';
import type { PassGroup } from '../flow/propose';
import { flowSetupSchema } from '../flow/setup';
import type { ShutInCalibration } from '../flow/shut-in';
import { zoneSchema, type Zone } from '../well/zones';
import { returning } from './call';

export const flowCalls = {
  /** The spinner and the signed cable speed that Beryl would use in a survey. */
  pickSpinner: returning<ChannelChoice>()(z.object({ surveyId: z.string() })),
  /** The passes of every survey that have these channels, sorted by interval and by rate. */
  passGroups: returning<PassGroup[]>()(flowSetupSchema.pick({ spinner: true, cable: true })),
  /** Computes without storing. `zones` stand in for the well's while one is dragged. */
  analyseFlow: returning<FlowAnalysis>()(z.object({ setup: flowSetupSchema, zones: z.array(zoneSchema).nullable() })),
  /** Calibration zones to add to the well, where the flow is steady. */
  proposeZones: returning<Zone[]>()(flowSetupSchema),
  /** Takes the setup's passes to be of a shut-in well. */
  calibrateShutIn: returning<ShutInCalibration>()(flowSetupSchema),
  applyFlow: returning()(flowSetupSchema),
  appliedFlows: returning<AppliedFlow[]>()(z.null()),
};
