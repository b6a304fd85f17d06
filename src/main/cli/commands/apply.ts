import type { Command } from 'commander';
import type { ApplyFlags } from '../apply/flags';
import { addLogOptions, collectAssignment, unitsOption } from '../options';
import { expandPatterns, expandToOne } from '../patterns';
import { addReadOptions, readOptionsFrom } from '../read-options';
import { timeoutOption } from '../terminal';

export function addApply(program: Command): void {
  const command = program
    .command('apply')
    .description('apply a recipe to the passes of log files, or to a survey of a project')
    .argument('<recipe>')
    .argument('<files...>')
    .option('--trust <libraries...>', 'libraries that may run, beside those added in the window')
    .option(
      '--map <name=other>',
      "what stands here for one of the recipe's inputs, zones, passes or libraries",
      collectAssignment,
    )
    .option('--zones <file>', "this well's zones, as a table with Name, Top and Base")
    .option('--recipe-depths', "use the recipe's zones and limits at their depths, although the well has another name")
    .option('--survey <name>', 'the survey of a project that has several')
    .addOption(timeoutOption())
    .addOption(unitsOption("the unit system of the written results (default: si, the API's units)"))
    .option('--out <path>', "the input's channels plus the results: .las, .csv, .json, .beryl, or a folder");

  addReadOptions(addLogOptions(command)).action(async (recipe: string, paths: string[]) => {
    const flags = command.opts<ApplyFlags>();
    const { apply } = await import('../apply/apply');
    await apply({
      path: expandToOne(recipe),
      files: expandPatterns(paths, flags.out),
      flags: { ...flags, trust: expandPatterns(flags.trust ?? []), wellData: expandPatterns(flags.wellData ?? []) },
      readOptions: readOptionsFrom(command.opts()),
      usageError: (message) => command.error(`error: ${message}`),
    });
  });
}
