import { resolve } from 'node:path';

/** How the build and the tests find the layers. */
export const alias = {
  '@core': resolve('src/core'),
  '@main': resolve('src/main'),
  '@renderer': resolve('src/renderer'),
};
