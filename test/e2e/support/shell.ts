import { expect, type ElectronApplication } from '@playwright/test';
import { viewOf } from '../../../src/core/document/views';
import { BerylWindow } from './window';

export interface Reply {
  ok: boolean;
  value?;
  message?: string;
}

/** Where a start of Beryl runs, and keeps its settings. */
export interface Place {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** The real app in one of its shells. A test that uses what its shell lacks skips. */
export abstract class Desktop extends BerylWindow {
  /** Electron's main process. */
  abstract get app(): ElectronApplication;

  /** Makes the next file dialogs answer with these paths. */
  abstract willPick(...paths: string[]): Promise<void>;

  /** Chooses a menu item, by its command's id. */
  abstract menu(id: string): Promise<void>;

  abstract resize(width: number, height: number): Promise<void>;

  /** Makes a call of the contract as the page does, and returns the reply. Samples come as plain arrays. */
  abstract ask(name: string, input?: unknown): Promise<Reply>;

  /** Puts text on the clipboard. */
  abstract copyText(text: string): Promise<void>;

  /** Ends it as a user would. */
  abstract quit(): Promise<void>;

  abstract kill(): Promise<void>;

  /** Ends it with no question asked. */
  abstract stop(): Promise<void>;

  async state() {
    return (await this.ask('getState')).value;
  }

  /** Every channel as it stands, with its frame's index. */
  async channels() {
    const { channels, frames } = (await this.state()).doc;
    return channels.map((channel) => {
      const version = channel.versions.at(-1);
      return { ...channel, ...version, index: frames.find(({ id }) => id === version.frameId).index };
    });
  }

  /** The newest channel of that name, with `samples` and `positions` in their stored units and NaN for absent. */
  async channel(mnemonic: string) {
    const find = async () => {
      const { doc } = await this.state();
      const found = doc.channels.findLast((each) => each.mnemonic === mnemonic);
      return found && viewOf(doc, found);
    };
    await expect.poll(find, { message: `the channel ${mnemonic}` }).toBeDefined();
    const channel = await find();
    const read = async ({ id }): Promise<number[]> => (await this.ask('readColumn', { id })).value;
    return { ...channel, samples: await read(channel.values), positions: await read(channel.index.values) };
  }
}
