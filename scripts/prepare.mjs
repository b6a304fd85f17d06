// Builds the app when npm installs or packs it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// On a Node outside "engines", npm only warns, and leaves out the bundler's binary.
// The releases inside are those that have this feature.
if (!process.features.require_module) {
  const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  console.error(`Node ${process.versions.node} cannot build Beryl. Install Node ${engines.node}, and run npm again.`);
  process.exit(1);
}

// "npx beryl" in a checkout installs a link to it, which must not rebuild the files of an app that may be running.
const isForNpx = process.env.npm_command === 'exec' && existsSync(new URL('../out/main/cli.js', import.meta.url));
if (!isForNpx) process.exitCode = spawnSync('npm run build', { shell: true, stdio: 'inherit' }).status ?? 1;
