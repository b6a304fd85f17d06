import { emptyDocument, type WellDocument } from '@core/document/model';
import { getById, locationOf } from '@core/document/queries';
import { UserError } from '@core/errors';
import { passesWith } from '@core/flow/channels';
import { pickChannels } from '@core/flow/pick';
import type { FlowSetup } from '@core/flow/setup';
import { profilesOf } from '@core/flow/profiles';
import { andList } from '@core/flow/wording';
import type { Context } from '../context';
import { chooseLogs, loadFile, projectsFirst } from '../load';
import type { SpinnerFlags } from './flags';

export interface LoadedSurvey {
  readonly doc: WellDocument;
  /** The moving passes that were named. */
  readonly passIds: readonly string[];
}

export async function loadSurvey(
  paths: readonly string[],
  logs: readonly string[] | undefined,
  context: Context,
): Promise<LoadedSurvey> {
  let doc: WellDocument = emptyDocument('si');
  const ids = new Set<string>();
  for (const path of await projectsFirst(paths)) {
    // A run that goes down and up in one log is several passes.
    const loaded = await loadFile(doc, path, context, ({ kind, legs }) => (legs.length > 1 ? 'split' : kind));
    doc = loaded.doc;
    const [only, ...others] = loaded.isProject && !logs ? profilesOf(doc) : [];
    const named = chooseLogs(path, loaded.logs, logs).map(({ containerId }) => containerId);
    for (const id of only && others.length === 0 ? only.setup.passIds : named) ids.add(id);
  }
  const isMoving = (id: string): boolean => ['down', 'up', 'other'].includes(getById(doc.containers, id).kind);
  return { doc, passIds: [...ids].filter(isMoving) };
}

/** The spinner, the cable speed, and those of the named passes that have both. */
export function choosePasses(
  { doc, passIds: named }: LoadedSurvey,
  flags: Pick<SpinnerFlags, 'spinner' | 'cable'>,
  warn: Context['warn'],
): Pick<FlowSetup, 'spinner' | 'cable' | 'passIds'> {
  const [surveyId, ...others] = new Set(named.map((id) => getById(doc.containers, id).surveyId!));
  if (surveyId === undefined)
    throw new UserError('There is no pass in which the tool moved. Name the files of the passes.');
  if (others.length > 0) throw new UserError('The passes are of several surveys. Choose those of one rate with --log.');
  const choice = pickChannels(doc, surveyId, flags);
  const passIds = passesWith(doc, surveyId, choice).filter((id) => named.includes(id));
  const both = `both ${choice.spinner} and ${choice.cable}`;
  if (passIds.length === 0) throw new UserError(`No pass has ${both}. Check --spinner and --cable with inspect.`);
  const lacking = named.filter((id) => !passIds.includes(id)).map((id) => locationOf(doc, id));
  if (lacking.length > 0) warn(`Left out for want of ${both}: ${andList(lacking)}.`);
  return { ...choice, passIds };
}
