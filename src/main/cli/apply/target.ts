import { addSurvey } from '@core/document/add-log';
import { emptyDocument, type WellDocument } from '@core/document/model';
import { getById } from '@core/document/queries';
import type { Recipe } from '@core/recipes/recipe';
import { reasonToSkip } from '@core/steps/draft';
import type { ZoneType } from '@core/well/zones';
import { isProjectFile } from '../../formats/project/identify';
import type { Context } from '../context';
import { correctUnits } from '../corrections';
import { chooseLogs, loadFile, loadWellData, projectsFirst, type NamedLog } from '../load';
import { columnFor, isSameName, openZones, withZones } from '../run/zones';
import type { ApplyFlags } from './flags';
import { chooseSurvey } from './survey';

export interface FileLog extends NamedLog {
  readonly file: string;
}

/** The survey that a recipe is applied to. */
export interface Target {
  readonly doc: WellDocument;
  readonly surveyId: string;
  readonly logs: readonly FileLog[];
}

/** A zone with no type has that of the project's zone of its name, or else the recipe's. */
async function withZoneFile(doc: WellDocument, path: string, recipe: Recipe, context: Context): Promise<WellDocument> {
  // As with beryl spinner, which finds its zones by type and not by name.
  const usual = recipe.zones.some(({ type }) => type === 'calibration') ? 'calibration' : 'other';
  const typeOf = (name: string): ZoneType =>
    [...doc.zones, ...recipe.zones].find((zone) => isSameName(zone.name, name))?.type ?? usual;
  const file = await openZones(path, doc.unitSystem, context, typeOf);
  for (const { name } of recipe.steps.flatMap(({ parameters }) => parameters)) {
    const column = columnFor(file, name);
    if (column)
      context.warn(`${path}: the column ${column.title} is not used, since the recipe gives ${name}. Change it there.`);
  }
  return withZones(doc, file, context.warn);
}

/** Log files make one survey, which joins a project where one is named too. A log that cannot be read is gone past. */
export async function loadTarget(
  files: readonly string[],
  recipe: Recipe,
  flags: ApplyFlags,
  context: Context,
  fail: (file: string, message: string) => void,
): Promise<Target | undefined> {
  let doc: WellDocument = emptyDocument(flags.units ?? 'si');
  let surveyId: string | undefined;
  const logs: FileLog[] = [];
  for (const file of await projectsFirst(files)) {
    const isProject = await isProjectFile(file);
    if (!isProject && surveyId === undefined) ({ doc, surveyId } = addSurvey(doc, flags.survey));
    try {
      const loaded = await loadFile(doc, file, context);
      const chosen = chooseLogs(file, loaded.logs, isProject && files.length > 1 ? [] : flags.log);
      doc = loaded.doc;
      logs.push(...chosen.map((log) => ({ ...log, file })));
    } catch (error) {
      if (isProject) throw error;
      const { reason } = reasonToSkip(error);
      fail(file, reason.includes(file) ? reason : `${file}: ${reason}`);
    }
  }
  const id = surveyId ?? chooseSurvey(doc.surveys, flags.survey).id;
  const own = logs.filter(({ containerId }) => getById(doc.containers, containerId).surveyId === id);
  if (surveyId !== undefined && own.length === 0) return undefined;
  doc = await correctUnits((await loadWellData(flags.wellData ?? [], context))(doc), flags, context);
  return {
    doc: flags.zones === undefined ? doc : await withZoneFile(doc, flags.zones, recipe, context),
    surveyId: id,
    logs: own,
  };
}
