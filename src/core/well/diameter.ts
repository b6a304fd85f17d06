import { samePositions, sameValues } from '../curve';
import { addLog } from '../document/add-log';
import { importedFrame } from '../document/frames';
import { stamp } from '../document/history';
import { WELL_DATA_ID, type Channel, type Version, type WellDocument } from '../document/model';
import { channelsIn, getById, isImported } from '../document/queries';
import { tidy } from '../document/tidy';
import { UserError } from '../errors';
import { EMPTY_HEADER } from '../log';
import { withVersions } from '../steps/store';
import { describeSteps, diameterCurve, diameterProblem, stepsOfCurve, type DiameterSteps } from './diameter-steps';

/** The steps are the well's own data, as an import is, so they are the channel's first version. */
const TYPED = { file: 'the table of inner diameters', format: 'Typed steps' };

export function findDiameter<Samples>(doc: WellDocument<Samples>): Channel<Samples> | undefined {
  return channelsIn(doc, WELL_DATA_ID).find(
    (channel) => isImported(channel) && getById(doc.imports, channel.importId).format === TYPED.format,
  );
}

export function diameterStepsOf(doc: WellDocument): DiameterSteps | undefined {
  const typed = findDiameter(doc)?.versions[0];
  return typed && stepsOfCurve({ ...typed, mnemonic: '', index: getById(doc.frames, typed.frameId).recorded });
}

/** Makes the channel, or changes it in place, so that whatever reads it goes out of date. */
export function setDiameterSteps(before: WellDocument, table: DiameterSteps): WellDocument {
  const problem = diameterProblem(table, before.unitSystem);
  if (problem) throw new UserError(problem);
  const { index, ...curve } = diameterCurve(table, before.unitSystem);
  const earlier = diameterStepsOf(before);
  const shown = earlier && diameterCurve(earlier, before.unitSystem);
  if (shown && samePositions(shown.index, index) && sameValues(shown.values, curve.values)) return before;

  const name = 'Inner diameter';
  const log = { name, pass: name, kind: 'other' as const, header: EMPTY_HEADER, index, curves: [curve] };
  const doc = earlier ? before : addLog(before, { ...TYPED, log }, { kind: 'well' }).doc;
  const { id, mnemonic, versions } = findDiameter(doc)!;
  const [typed, ...above] = versions as [Version];
  const own = getById(doc.frames, typed.frameId);
  const frame = samePositions(own.index, index) ? own : importedFrame(WELL_DATA_ID, index, null);
  const text = `${earlier ? 'changed to' : 'typed as'} ${describeSteps(table, doc.unitSystem)}`;
  const history = [...(earlier ? typed.history : []), { ...stamp(mnemonic), kind: 'change' as const, text }];
  const version = { ...typed, unit: curve.unit, values: curve.values, frameId: frame.id, history };
  const frames = frame === own ? doc.frames : [...doc.frames, frame];
  return tidy(withVersions({ ...doc, frames }, id, [version, ...above]));
}
