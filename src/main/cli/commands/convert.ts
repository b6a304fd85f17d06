import type { Command } from 'commander';
import { hasProjectExtension } from '../../formats/project/identify';
import type { ConvertFlags } from '../convert';
import { addLogOptions, hasLogExtension, unitsOption } from '../options';
import { expandPatterns } from '../patterns';
import { addReadOptions, readOptionsFrom } from '../read-options';

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('write log files or a project as LAS 2.0, CSV, JSON or a project')
    .argument('<files...>')
    .requiredOption('--out <path>', 'the file to write: .las, .csv, .json or .beryl')
    .addOption(unitsOption('convert to this unit system; without it, channels keep their numbers and units'));
  addReadOptions(addLogOptions(command)).action(async (paths: string[]) => {
    const flags = command.opts<ConvertFlags>();
    const { convert } = await import('../convert');
    if (!hasProjectExtension(flags.out) && !hasLogExtension(flags.out))
      command.error('error: --out must end in .las, .csv, .json or .beryl.');
    await convert(
      expandPatterns(paths, flags.out),
      { ...flags, wellData: expandPatterns(flags.wellData ?? []) },
      readOptionsFrom(flags),
    );
  });
}
