import { storedUnit, unknownUnitReason } from '../../curve';
import { nextPassNumber } from '../../document/add-log';
import { newId } from '../../document/ids';
import type { Container, DocumentChange, WellDocument } from '../../document/model';
import { getById } from '../../document/queries';
import { getView, type ChannelView } from '../../document/views';
import { UserError } from '../../errors';
import type { RunControl } from '../../functions/function';
import type { Setup } from '../../functions/setup';
import { computeRun } from '../../steps/compute';
import type { ComputeOptions } from '../../runs/prepare';
import { Draft, shareOf } from '../../steps/draft';
import { stepFor } from '../../runs/request';
import { newRun } from '../../steps/step';
import { putStep, storeComputed } from '../../steps/store';
import { planJoin, recordedWith, withGaugeAside, type Join } from './plan';
import { timeToDepth, type Cut } from './time-to-depth';

export interface Joined {
  readonly passIds: string[];
  readonly cautions: string[];
}

interface Source {
  readonly channel: ChannelView;
  readonly gives: Cut['gives'];
  readonly name?: string;
}

export function offsetParameters(seconds: number): Setup['parameters'] {
  return [{ name: 'Clock offset', quantity: 'time', value: seconds / 3600, unit: 's' }];
}

/** The gauge's channels and the depth file's, with a cable speed and a clock where neither has one. */
function sourcesOf(doc: WellDocument, { gaugeId, depthId }: Join): Source[] {
  const depth = getView(doc, depthId);
  const ofGauge = recordedWith(doc, gaugeId);
  const sources: Source[] = [
    ...ofGauge.map((channel) => ({ channel, gives: 'gauge' as const })),
    ...recordedWith(doc, depthId).flatMap((channel) =>
      ofGauge.includes(channel) ? [] : [{ channel, gives: 'winch' as const }],
    ),
  ].filter(({ channel }) => channel !== depth);
  const lacks = (quantity: string): boolean => !sources.some(({ channel }) => channel.quantity === quantity);
  if (lacks('cable-speed')) sources.push({ channel: depth, gives: 'speed', name: 'CVEL' });
  if (lacks('time')) sources.push({ channel: depth, gives: 'clock', name: 'TIME' });
  return sources;
}

/** Makes a pass or a station of each chosen piece of the plan. One step makes all their channels. */
export async function joinToDepth(
  doc: WellDocument,
  join: Join,
  chosen: readonly number[],
  options: ComputeOptions,
  control: RunControl,
): Promise<Joined & { store: DocumentChange }> {
  const pieces = planJoin(doc, join).filter((_, position) => chosen.includes(position));
  if (pieces.length === 0) throw new UserError('No pass or station is chosen. Tick at least one.');
  const sources = sourcesOf(doc, join);
  const unnamed = sources.find(({ channel }) => !storedUnit(channel));
  if (unnamed) {
    throw new UserError(`${unknownUnitReason(unnamed.channel)}. Name its unit on its Info tab, or delete it.`);
  }

  const draft = new Draft(doc);
  const { surveyId } = getById(doc.containers, getView(doc, join.gaugeId).containerId);
  if (surveyId === null) throw new UserError("The gauge's record is in General well data. Copy it to a survey first.");
  draft.apply((later) => withGaugeAside(later, join.gaugeId));
  const places = pieces.map(({ kind, cut }) => {
    const id = newId();
    draft.apply((later) => {
      const number = nextPassNumber(later, getById(later.surveys, surveyId).id, kind);
      const pass: Container = { id, surveyId, kind, number, name: null };
      return { ...later, containers: [...later.containers, pass] };
    });
    return { id, cut };
  });
  const runs = places.flatMap(({ id, cut }) =>
    sources
      .filter(({ gives }) => gives !== 'clock' || cut.kind !== 'station')
      .map(({ channel, gives, name }) => ({
        name,
        run: { ...newRun(id, [channel.id, join.depthId]), settings: { ...cut, gives } },
      })),
  );
  const setup = { slots: [], parameters: offsetParameters(join.offset), output: null, passAbsent: false };
  const step = { ...stepFor(doc, timeToDepth, { setup, overwrite: false }), runs: runs.map(({ run }) => run) };
  draft.apply((later) => putStep(later, step));

  const cautions = new Set<string>();
  for (const [position, { run, name }] of runs.entries()) {
    const share = shareOf(control, position, runs.length);
    const computed = await computeRun(draft.doc, step, run, timeToDepth, options, share);
    const fresh = { id: newId(), name };
    draft.apply((later) => storeComputed(later, computed, fresh));
    for (const caution of computed.cautions) cautions.add(caution);
  }
  return { passIds: places.map(({ id }) => id), cautions: [...cautions], store: draft.store };
}
