import { samePositions, type Curve } from '../curve';
import { depthWitness } from '../import/station-depth';
import type { Log, PassKind } from '../log';
import { findMnemonic, freeMnemonic } from '../mnemonics';
import { isUnconverted, type Quantity } from '../quantities';
import { importedFrame } from './frames';
import { stamp, type HistoryEntry } from './history';
import { newId } from './ids';
import { WELL_DATA_ID, type AnyDocument, type Channel, type Container, type Frame, type WellDocument } from './model';
import { channelsIn, getById, passesOf } from './queries';
import { scopeOf } from './scopes';

export interface ImportedLog {
  readonly file: string;
  readonly format: string;
  readonly log: Log;
  /** For each curve, how the user made it differ from the file's column. */
  readonly corrections?: readonly (readonly string[])[];
  /** It is one of several frames that its file holds for the pass. */
  readonly isSampling?: boolean;
  readonly digest?: string;
}

/** Where a log goes. A pass with no survey joins the last one, and with no number takes the next. */
export type Placement = { kind: 'well' } | { kind: PassKind; surveyId?: string; number?: number; name?: string };

export function addSurvey(doc: WellDocument, name?: string): { doc: WellDocument; surveyId: string } {
  let number = doc.surveys.length + 1;
  while (doc.surveys.some((survey) => survey.name === `Production #${number}`)) number++;
  const surveyId = newId();
  const store: Container = { id: newId(), surveyId, kind: 'store', number: 0, name: null };
  const surveys = [...doc.surveys, { id: surveyId, name: name ?? `Production #${number}` }];
  return { doc: { ...doc, surveys, containers: [...doc.containers, store] }, surveyId };
}

export function nextPassNumber(doc: AnyDocument, surveyId: string, kind: Container['kind']): number {
  const numbers = passesOf(doc, surveyId).map((pass) => (pass.kind === kind ? pass.number : 0));
  return Math.max(0, ...numbers) + 1;
}

function containerFor(doc: WellDocument, placement: Placement): { doc: WellDocument; containerId: string } {
  if (placement.kind === 'well') return { doc, containerId: WELL_DATA_ID };
  const surveyId = placement.surveyId ?? doc.surveys.at(-1)?.id;
  if (surveyId === undefined) return containerFor(addSurvey(doc).doc, placement);
  getById(doc.surveys, surveyId);

  const { kind, name = null, number = nextPassNumber(doc, surveyId, kind) } = placement;
  const existing = passesOf(doc, surveyId).find((pass) => pass.kind === kind && pass.number === number);
  if (existing) return { doc, containerId: existing.id };
  const pass = { id: newId(), surveyId, kind, number, name };
  return { doc: { ...doc, containers: [...doc.containers, pass] }, containerId: pass.id };
}

/** A log that joins a pass at the very same depths joins its frame too. Equal times may be another station's. */
function frameOf(doc: WellDocument, containerId: string, { log, isSampling }: ImportedLog): Frame {
  const isSame = ({ index, ...frame }: Frame): boolean =>
    frame.containerId === containerId &&
    frame.name === null &&
    samePositions(index, log.index) &&
    (index.quantity !== 'time' || (containerId !== WELL_DATA_ID && index.stationDepth === log.index.stationDepth));
  const joined = isSampling ? undefined : doc.frames.find(isSame);
  return joined ?? importedFrame(containerId, log.index, isSampling ? log.name : null);
}

/** Adds a log's curves as channels. A curve whose mnemonic is taken gets a suffix. */
export function addLog(
  before: WellDocument,
  imported: ImportedLog,
  placement: Placement,
): { doc: WellDocument; containerId: string; frameId: string } {
  const { file, format, log, corrections, digest } = imported;
  const { doc, containerId } = containerFor(before, placement);
  const importId = newId();
  const frame = frameOf(doc, containerId, imported);
  const isOtherSampling = (channel: Channel): boolean =>
    frame.name !== null &&
    scopeOf(doc, channel).sampling !== null &&
    getById(doc.imports, channel.importId).file === file &&
    scopeOf(doc, channel).sampling !== frame.name;
  const taken = channelsIn(doc, containerId).flatMap((channel) => (isOtherSampling(channel) ? [] : channel.mnemonic));
  const clashes = new Set(taken.map((mnemonic) => mnemonic.toUpperCase()));
  taken.push(...log.curves.map((curve) => curve.mnemonic));

  const time = new Date().toISOString();
  const channels = log.curves.map((curve, position): Channel => {
    const { description, apiCode, quantity, unit, values } = curve;
    const mnemonic = clashes.has(curve.mnemonic.toUpperCase()) ? freeMnemonic(curve.mnemonic, taken) : curve.mnemonic;
    taken.push(mnemonic);
    const history: HistoryEntry[] = [{ ...stamp(curve.mnemonic, time), kind: 'import', file, unit }];
    for (const text of corrections?.[position] ?? []) history.push({ ...stamp(mnemonic, time), kind: 'change', text });
    const version = { stepId: null, frameId: frame.id, description, quantity, unit, values, history };
    return { id: newId(), containerId, importId, mnemonic, apiCode, versions: [version] };
  });
  const depthChannelId = channels[log.curves.indexOf(depthWitness(log.index, log.curves)!)]?.id ?? null;
  const added = {
    ...doc,
    imports: [...doc.imports, { id: importId, file, format, log: log.name, header: log.header, digest }],
    frames: doc.frames.includes(frame) ? doc.frames : [...doc.frames, { ...frame, depthChannelId }],
    channels: [...doc.channels, ...channels],
  };
  return { doc: added, containerId, frameId: frame.id };
}

const OF_THE_WELL: readonly Quantity[] = [
  'deviation', 'azimuth', 'angle', 'angle-gradient', 'depth', 'diameter', 'roughness', 'permeability',
]; // prettier-ignore

/** A log of nothing but the well's geometry is general well data; any other is a pass of its own kind. */
export function guessPlacement(log: Log): Placement {
  const isMeasured = ({ mnemonic, quantity }: Curve): boolean =>
    (quantity !== 'number' && !isUnconverted(quantity)) || findMnemonic(mnemonic, []) !== undefined;
  const measured = log.curves.filter(isMeasured);
  // A directional survey has columns such as the section and the closure beside its angles.
  const hasAngles = measured.some(({ quantity }) => quantity === 'deviation' || quantity === 'angle');
  const others = hasAngles ? measured : log.curves;
  const describesWell = others.length > 0 && others.every((curve) => OF_THE_WELL.includes(curve.quantity));
  return { kind: describesWell && log.kind !== 'station' ? 'well' : log.kind };
}
