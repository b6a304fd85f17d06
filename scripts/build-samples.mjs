// Compiles the SDK's samples for this machine. It never fails, since Beryl works without them.
import { NATIVE_TARGET } from './lib/compilers.cjs';
import { buildSamples } from './lib/samples.mjs';

const REMEDIES = {
  win32: 'Install Visual Studio Build Tools with the C++ workload, or MinGW-w64',
  darwin: 'Run "xcode-select --install"',
};

try {
  const isBuilt = buildSamples(NATIVE_TARGET) || (process.platform === 'win32' && buildSamples('win32-x86'));
  if (!isBuilt) {
    const remedy = REMEDIES[process.platform] ?? 'Install GCC or Clang (on Debian, "apt install g++")';
    console.warn(
      `No C compiler was found, so the sample functions are not built. ${remedy}, then run "npm run samples".`,
    );
  }
} catch (error) {
  console.warn(`The sample functions could not be built:\n${error.message}`);
}
