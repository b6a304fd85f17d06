import type { Command } from 'commander';
import { userMnemonicsOf } from '@core/contract/state';
import { guessPlacement, type Placement } from '@core/document/add-log';
import { emptyDocument, WELL_DATA_ID, type WellDocument } from '@core/document/model';
import { channelsIn, isPass } from '@core/document/queries';
import { deleteItems } from '@core/document/tree-changes';
import { UserError } from '@core/errors';
import type { Log } from '@core/log';
import { countOf } from '@core/numbers';
import type { UnitSystem } from '@core/units/systems';
import { hasProjectExtension } from '../../formats/project/identify';
import { readSettings } from '../../workspace/settings-store';
import { chooseLogs, loadFile, loadWellData, nameUnits, refuseToOverwrite } from '../load';
import { logOption, overwriteOption, unitOption, unitsOption, wellDataOption, type Assignment } from '../options';
import { addReadOptions, readOptionsFrom } from '../read-options';
import { terminalControl } from '../run-control';
import { hasLogExtension, saveChannels, saveProject } from '../save';
import { jsonOption, printJson, report } from '../terminal';
import { Warnings } from '../warnings';

interface ConvertFlags {
  out: string;
  units?: UnitSystem;
  unit?: Assignment[];
  wellData?: string[];
  log?: string[];
  overwrite?: boolean;
  json?: boolean;
}

async function convert(paths: string[], _: unknown, command: Command): Promise<void> {
  const { out, units, unit = [], wellData = [], log, overwrite, json } = command.opts<ConvertFlags>();
  const isProject = hasProjectExtension(out);
  if (!isProject && !hasLogExtension(out)) command.error('error: --out must end in .las, .csv or .beryl.');
  if (!overwrite) await refuseToOverwrite(out, [...paths, ...wellData]);

  const warnings = new Warnings();
  const { settings } = await readSettings();
  const readOptions = { ...readOptionsFrom(command.opts()), userMnemonics: settings.mnemonics };
  const context = { readOptions, control: terminalControl(), warn: warnings.add };
  const place = (one: Log): Placement => (isProject && !log ? guessPlacement(one) : { kind: one.kind });

  let doc: WellDocument = emptyDocument('si');
  const chosenIds = new Set<string>();
  for (const path of paths) {
    const loaded = await loadFile(doc, path, context, place);
    doc = loaded.doc;
    for (const { containerId } of chooseLogs(path, loaded.logs, log)) chosenIds.add(containerId);
  }
  const unwanted = doc.containers.filter(
    (container) => !chosenIds.has(container.id) && (isPass(container) || !isProject),
  );
  if (log)
    doc = deleteItems(
      doc,
      unwanted.map(({ id }) => id),
    );
  doc = nameUnits((await loadWellData(wellData, context))(doc), unit, warnings.add);

  if (isProject) {
    const definitions = { mnemonics: userMnemonicsOf(doc, settings), formulas: [] };
    await saveProject(out, { ...doc, unitSystem: units ?? doc.unitSystem }, definitions, context);
  } else {
    // The first pass gives the file its depths, so the well data goes last.
    const containerIds = [...[...chosenIds].filter((id) => id !== WELL_DATA_ID), WELL_DATA_ID];
    const channels = containerIds.flatMap((id) => channelsIn(doc, id));
    if (channels.length === 0)
      throw new UserError(`There is no channel to write. Check ${paths.join(', ')} with inspect.`);
    await saveChannels(out, doc, channels, units, context);
  }
  if (json) await printJson({ out, channels: doc.channels.length, warnings: warnings.list });
  else report(`Wrote ${countOf(doc.channels.length, 'channel')} to ${out}`);
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('write log files or a project as LAS 2.0, CSV or a project')
    .argument('<files...>')
    .requiredOption('--out <path>', 'the file to write: .las, .csv or .beryl')
    .addOption(unitsOption('convert to this unit system; without it, channels keep their numbers and units'));
  for (const option of [unitOption, wellDataOption, logOption, overwriteOption, jsonOption])
    command.addOption(option());
  addReadOptions(command).action(convert);
}
