import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findCompiler, libraryExtension, NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';
import { FIXTURE_INCLUDES } from './libraries';

/**
 * Builds "Gain" in a folder: any input times `factor` times the parameter Gain. It leaves a file behind when it is
 * loaded, so that a test can tell whether its code ever ran.
 */
export function markerLibrary(folder: string, { factor = 1, extraParameter = false } = {}) {
  const marker = join(folder, 'loaded.txt');
  const source = join(folder, 'gain.c');
  const path = join(folder, `gain${libraryExtension(NATIVE_TARGET)}`);
  const last = extraParameter ? 1 : 0;
  writeFileSync(
    source,
    `#include "fixture.h"
static void mark(void) { fclose(fopen(${JSON.stringify(marker)}, "w")); }
ON_LOAD(mark)
void WINAPI GetFunctionName(char *name) { strcpy(name, "Gain"); }
int WINAPI GetNumberOfInputY(void) { return 1; }
PROPERTY WINAPI GetInputYProperties(int i) { return ANY; }
int WINAPI GetNumberOfInputCste(void) { return ${last + 1}; }
void WINAPI GetInputCsteInfo(int i, char *name, double *min, double *max, double *def, PROPERTY *property) {
  strcpy(name, i == ${last} ? "Gain" : "Extra");
  *min = 0; *max = 10; *def = 1; *property = NOUNIT;
}
double Function(int n, double x, double *y, int m, double *a) { return y[0] * ${factor} * a[${last}]; }
`,
  );
  findCompiler(NATIVE_TARGET, 'c')({ sources: [source], includes: FIXTURE_INCLUDES }, path);
  return { path, wasLoaded: () => existsSync(marker), forget: () => rmSync(marker, { force: true }) };
}
