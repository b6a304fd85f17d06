#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { messageOf, UserError } from '@core/errors';
import { version } from '../../../package.json';
import { fileError, systemErrorCode } from '../files';
import { addCheck } from './commands/check';
import { addConvert } from './commands/convert';
import { addDescribe } from './commands/describe';
import { addFunctions } from './commands/functions';
import { addInspect } from './commands/inspect';
import { addNew } from './commands/new';
import { addRecompute } from './commands/recompute';
import { addRun } from './commands/run';
import { addServe } from './commands/serve';
import { report } from './terminal';
import { addMatch } from './commands/match';
import { addFit } from './commands/fit';
import { addSpinner } from './commands/spinner';
import { addRecipe } from './commands/recipe';
import { addApply } from './commands/apply';

const EXIT_BAD_INPUT = 1;
const EXIT_WRONG_USAGE = 2;

const program = new Command('beryl')
  .description('Run C and C++ user functions on production logs.')
  .version(version)
  .showHelpAfterError('Run "beryl help" for the commands and their options.')
  .exitOverride();

for (const add of [
  addInspect,
  addDescribe,
  addFunctions,
  addRun,
  addMatch,
  addFit,
  addSpinner,
  addRecipe,
  addApply,
  addConvert,
  addCheck,
  addNew,
  addRecompute,
  addServe,
]) {
  add(program);
}

process.stdout.on('error', (error) => {
  // A reader such as `head` may close the pipe early, which is no failure.
  if (systemErrorCode(error) === 'EPIPE') process.exit();
  report(`error: ${messageOf(fileError(error, 'write', 'to standard output'))}`);
  process.exit(EXIT_BAD_INPUT);
});

program.parseAsync(process.argv, { from: 'node' }).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
    return;
  }
  const advice = error instanceof UserError ? '' : ' This is a fault in Beryl; please report it.';
  report(`error: ${messageOf(error)}${advice}`);
  process.exitCode = EXIT_BAD_INPUT;
});
