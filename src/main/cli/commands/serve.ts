import { spawn } from 'node:child_process';
import { InvalidArgumentError, type Command } from 'commander';
import { expandPatterns } from '../patterns';
import { print, report } from '../terminal';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return Number(text);
}

function openInBrowser(url: string): void {
  const opener = { win32: 'explorer.exe', darwin: 'open' }[process.platform as string] ?? 'xdg-open';
  // The address is printed too, so a machine with no browser to open loses nothing.
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('show the window in a browser on this machine')
    .argument('[files...]', 'log files, libraries or a project to open')
    .option('--port <port>', 'the port on 127.0.0.1; 0 takes a free one', parsePort, 0)
    .option('--open', 'open the address in the default browser')
    .action(async (paths: string[], { port, open }: { port: number; open?: boolean }) => {
      const { serve } = await import('../../server/serve');
      const { url, close } = await serve(expandPatterns(paths), port, (message) => report(`warning: ${message}`));
      print(url);
      report(
        'Open that address in a browser. Keep it private: it lets its holder run code as you. Ctrl+C stops Beryl.',
      );
      if (open) openInBrowser(url);
      for (const signal of ['SIGINT', 'SIGTERM'])
        process.once(signal, () => void close().finally(() => process.exit()));
    });
}
