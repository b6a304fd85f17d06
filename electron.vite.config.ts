import { chmodSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { alias } from './scripts/lib/aliases.mjs';

const MAIN_ENTRIES = {
  index: 'src/main/desktop/index.ts',
  cli: 'src/main/cli/index.ts',
  'dll-helper': 'src/main/dll/helper/index.ts',
  'file-worker': 'src/main/formats/worker.ts',
};

/** npm marks the command as executable only when it links it, and each build writes the file anew. */
const executableCommand = { name: 'executable-command', writeBundle: () => chmodSync('out/main/cli.js', 0o755) };

// CommonJS, node18 and chrome114 keep the build running on Electron 25 as well as on the current release.
export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [executableCommand],
    build: {
      target: 'node18',
      rolldownOptions: {
        input: MAIN_ENTRIES,
        output: { format: 'cjs' },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: { target: 'node18', rolldownOptions: { output: { format: 'cjs' } } },
  },
  renderer: {
    resolve: { alias },
    plugins: [react()],
    define: { global: 'globalThis' },
    build: { target: 'chrome114', minify: true, reportCompressedSize: false, chunkSizeWarningLimit: 4000 },
  },
});
