/* Two inputs, no parameters. A gradiomanometer feels only the vertical part of its length, so it reads low in a
 * deviated well by the cosine of the deviation. */
#include <math.h>
#include <string.h>

#include "beryl_user.h"

static double absent;

void WINAPI GetFunctionName(char* name) { strcpy(name, "Simple deviation correction"); }

void WINAPI SetAbsentValue(double v) { absent = v; }

int WINAPI GetNumberOfInputY(void) { return 2; }

PROPERTY WINAPI GetInputYProperties(int i) { return i == 0 ? DENS : DEV; }

int WINAPI GetNumberOfInputCste(void) { return 0; }

void WINAPI GetInputCsteInfo(int i, char* name, double* min, double* max, double* def, PROPERTY* prop) {}

BOOL WINAPI GetOutputMnemo(char* mnemo, int size) { return FALSE; }

double Function(int n, double x, double* y, int m, double* a) {
    const double density = y[0], deviation = y[1];
    if (density == absent || deviation == absent) return absent;
    return density / cos(deviation);
}
