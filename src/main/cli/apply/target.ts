import { addSurvey } from '@core/document/add-log';
import { applyCommand } from '@core/document/commands';
import { emptyDocument, type WellDocument } from '@core/document/model';
import { getById } from '@core/document/queries';
import { sameMnemonic } from '@core/mnemonics';
import type { Recipe } from '@core/recipes/recipe';
import { reasonToSkip } from '@core/steps/draft';
import { readZoneFile, zonesOf } from '../../engine/zones';
import { isProjectFile } from '../../formats/project/identify';
import type { Context } from '../context';
import { correctUnits } from '../corrections';
import { chooseLogs, loadFile, loadWellData, projectsFirst, type NamedLog } from '../load';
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

/** The table's zones take the place of the project's of the same name. One with no type has the recipe's. */
async function withZones(
  doc: WellDocument,
  path: string,
  recipe: Recipe,
  { readOptions }: Context,
): Promise<WellDocument> {
  const table = await readZoneFile(path, readOptions);
  const named = <Item extends { name: string }>(items: readonly Item[], name: string): Item | undefined =>
    items.find((item) => sameMnemonic(item.name.trim(), name.trim()));
  // As with beryl spinner, which finds its zones by type and not by name.
  const usual = recipe.zones.some(({ type }) => type === 'calibration') ? 'calibration' : 'other';
  const rows = table.rows.map((row) => ({ ...row, type: row.type ?? named(recipe.zones, row.name)?.type }));
  const given = zonesOf({ ...table, rows }, usual).map((zone) => ({
    ...zone,
    id: named(doc.zones, zone.name)?.id ?? zone.id,
  }));
  const zones = [...doc.zones.filter(({ name }) => !named(given, name)), ...given];
  return applyCommand(doc, { type: 'setZones', zones, label: '' }).doc;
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
    doc: flags.zones === undefined ? doc : await withZones(doc, flags.zones, recipe, context),
    surveyId: id,
    logs: own,
  };
}
