import { Option, type Command } from 'commander';
import { CABLE_SIGNS } from '@core/flow/setup';
import { hasProjectExtension } from '../../formats/project/identify';
import { addLogOptions, collect, hasLogExtension, unitsOption } from '../options';
import { expandPatterns } from '../patterns';
import { addReadOptions, readOptionsFrom } from '../read-options';
import type { SpinnerFlags } from '../spinner/flags';

export function addSpinner(program: Command): void {
  const command = program
    .command('spinner')
    .description("calibrate the spinner, and give the velocity, the rate and each perforation's contribution")
    .argument('<files...>', 'the passes and stations of one rate')
    .option('--zones <file>', 'a table of Name, Top, Base and Type; a zone with no type is a calibration zone')
    .option('--spinner <mnemonic>', 'the spinner, in place of the one that Beryl picks')
    .option('--cable <mnemonic>', 'the signed cable speed, in place of the one that Beryl picks')
    .option(
      '--diameter <value unit>',
      "the inner diameter, such as '6.2 in', or @MNEMONIC of the well data or the passes",
    )
    .option('--factor <factor>', 'the mean velocity over the velocity at the spinner (default: 0.83)')
    .option('--slope <value>', 'in rps per m/s, in place of the fitted slopes; again for the negative line', collect)
    .option('--threshold <value unit>', 'in place of the fitted thresholds; again for the negative line', collect)
    .option('--shut-in <file>', 'a shut-in pass, from which to take the slopes and thresholds', collect)
    .addOption(new Option('--cable-sign <how>', 'how to sign the cable speed (default: auto)').choices(CABLE_SIGNS))
    .option('--reverse-spinner', 'for a spinner that is negative in upward flow')
    .option('--out <path>', 'the profile as .las, .csv or .json, or a .beryl project with its steps')
    .addOption(unitsOption('the unit system of the tables and of the written profile (default: si)'));

  addReadOptions(addLogOptions(command)).action(async (paths: string[]) => {
    const flags = command.opts<SpinnerFlags>();
    const usageError = (message: string): never => command.error(`error: ${message}`);
    if (flags.out !== undefined && !hasProjectExtension(flags.out) && !hasLogExtension(flags.out))
      usageError('--out must end in .las, .csv, .json or .beryl.');
    if (!(flags.zones ?? flags.slope ?? flags.shutIn) && !paths.some(hasProjectExtension))
      usageError('Name a table of calibration zones with --zones.');
    if ([flags.slope, flags.threshold].some((values = []) => values.length > 2))
      usageError('Give --slope or --threshold once, or twice: for the positive line and then the negative.');
    const { spinner } = await import('../spinner/spinner');
    const [wellData, shutIn] = [flags.wellData, flags.shutIn].map((patterns) => expandPatterns(patterns ?? []));
    await spinner(expandPatterns(paths, flags.out), { ...flags, wellData, shutIn }, readOptionsFrom(flags));
  });
}
