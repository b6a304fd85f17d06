import type { RunControl } from '@core/functions/function';
import type { Settings } from '@core/settings';
import { readSettings, settingsPath } from '../engine/settings';
import type { ReadOptions } from '../formats/read';
import { holdForDebugger } from './debug';
import type { ReadAhead } from './read-ahead';
import { terminalControl } from './run-control';
import { Warnings } from './warnings';

/** What every command that reads logs works with. */
export interface Context {
  readonly settings: Settings;
  /** The user's mnemonics could not all be read. */
  readonly lacksMnemonics: boolean;
  readonly readOptions: ReadOptions;
  readonly readAhead?: ReadAhead;
  readonly control: RunControl;
  readonly warn: (message: string) => void;
  readonly warnings: readonly { message: string }[];
}

/** The command line never repairs the settings, so it says each time that they are damaged. */
export async function openContext(
  readOptions: ReadOptions,
  timeoutSeconds?: number,
  isDebugging = false,
): Promise<Context> {
  const { add: warn, list: warnings } = new Warnings();
  const { settings, damaged } = await readSettings();
  const lost = damaged.filter((key) => key === 'mnemonics' || key === 'libraries');
  if (lost.length > 0) {
    warn(
      `The settings in ${settingsPath()} are damaged, so some of your ${lost.join(' and ')} are missing. ` +
        'Restore that file, or open Beryl, which repairs it, and add them again.',
    );
  }
  // Taking Ctrl+C over is left until a job needs it, so that it still ends a command that only prints.
  let control: RunControl | undefined;
  return {
    settings,
    lacksMnemonics: lost.includes('mnemonics'),
    readOptions: { ...readOptions, userMnemonics: settings.mnemonics },
    get control() {
      return (control ??= { ...terminalControl(timeoutSeconds), onHold: isDebugging ? holdForDebugger : undefined });
    },
    warn,
    warnings,
  };
}
