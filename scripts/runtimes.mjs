// Fetches the Windows runtimes in which DLLs are loaded.
// With --setup, as part of an install: only what Windows needs, and a failure is a warning.
import { fetchRuntime, PINS } from './lib/runtimes.mjs';

const isSetup = process.argv.includes('--setup');
const neededHere = process.platform === 'win32' ? Object.keys(PINS).filter((name) => name !== process.arch) : [];

try {
  for (const architecture of isSetup ? neededHere : Object.keys(PINS)) {
    console.warn(`The ${architecture} Windows runtime is in ${fetchRuntime(architecture)}`);
  }
} catch (error) {
  console.error(`${error.message}\nDLLs that need this runtime will not load until "npm run runtimes" succeeds.`);
  process.exitCode = isSetup ? 0 : 1;
}
