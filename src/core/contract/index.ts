import { z } from 'zod';
import { commandSchema } from '../document/commands';
import type { Channel } from '../document/model';
import type { ErrorCode } from '../errors';
import { preferencesSchema } from '../settings';
import { returning, type InputOf, type OutputOf } from './call';
import { formulaCalls } from './formulas';
import { libraryCalls, runCalls } from './functions';
import { plotCalls, printCalls } from './plot';
import { projectCalls } from './project';
import { desktopCalls, serverCalls } from './shell';
import type { ColumnInfo, StateChanges } from './state';
import { statisticsCalls } from './statistics';
import { transferCalls } from './transfer';
import { wellCalls } from './well';
import { depthCalls } from './depth';
import { tuningCalls } from './tuning';
import { recipeCalls } from './recipes';
import { flowCalls } from './flow';
import { reportCalls } from './report';

export interface SortedPaths {
  readonly projects: string[];
  readonly libraries: string[];
  readonly logs: string[];
}

export const generalCalls = {
  getState: returning<StateChanges>()(z.null()),
  change: returning<{ created: readonly string[] }>()(commandSchema),
  undo: returning()(z.null()),
  redo: returning()(z.null()),
  cancelJob: returning()(z.object({ id: z.number() })),
  dismissNotice: returning()(z.object({ id: z.number() })),
  setPreferences: returning()(preferencesSchema.partial()),
  /** Tells by their content what dropped or opened files are. */
  sortPaths: returning<SortedPaths>()(z.object({ paths: z.array(z.string()) })),
};

export const workspaceCalls = {
  ...generalCalls,
  ...projectCalls,
  ...libraryCalls,
  ...runCalls,
  ...formulaCalls,
  ...transferCalls,
  ...plotCalls,
  ...statisticsCalls,
  ...reportCalls,
  ...flowCalls,
  ...recipeCalls,
  ...tuningCalls,
  ...depthCalls,
  ...wellCalls,
};

/** Every call that the window can make. */
export const calls = { ...workspaceCalls, ...desktopCalls, ...printCalls, ...serverCalls };

export type CallName = keyof typeof calls;
export type CallInput<Name extends CallName> = InputOf<(typeof calls)[Name]>;
export type CallOutput<Name extends CallName> = OutputOf<(typeof calls)[Name]>;

/** Errors cross as values, since neither transport keeps an error's class. */
export type Reply = { ok: true; value: unknown } | { ok: false; message: string; code?: ErrorCode };

/** All that goes from the window to a shell. */
export const requestSchema = z.object({ id: z.number(), name: z.string(), input: z.unknown() });
export type Request = z.infer<typeof requestSchema>;

/** All that goes from a shell to the window. It is one ordered stream, so a call's changes arrive before its reply. */
export type Message =
  | { type: 'reply'; id: number; reply: Reply }
  | { type: 'state'; changes: StateChanges }
  /** Channels that the next change of state names by id. */
  | { type: 'channels'; channels: readonly Channel<ColumnInfo>[] }
  | { type: 'command'; id: string }
  | { type: 'open'; paths: string[] };

export interface Transport {
  send(request: Request): void;
  subscribe(listener: (message: Message) => void): void;
}

/** The preload script's whole surface, as `window.beryl`. It posts the shell's messages to the window. */
export interface DesktopBridge<DroppedFile> extends Pick<Transport, 'send'> {
  pathOfFile(file: DroppedFile): string;
}
