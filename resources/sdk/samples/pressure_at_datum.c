/* One input, two parameters with units. Carries a pressure to a datum depth through a vertical column of fluid. */
#include <string.h>

#include "beryl_user.h"

#define GRAVITY 9.80665 /* m/s2 */

static double absent;

void WINAPI GetFunctionName(char* name) { strcpy(name, "Pressure at datum"); }

void WINAPI SetAbsentValue(double v) { absent = v; }

int WINAPI GetNumberOfInputY(void) { return 1; }

PROPERTY WINAPI GetInputYProperties(int i) { return PRES; }

int WINAPI GetNumberOfInputCste(void) { return 2; }

void WINAPI GetInputCsteInfo(int i, char* name, double* min, double* max, double* def, PROPERTY* prop) {
    if (i == 0) {
        strcpy(name, "Datum depth");
        *prop = DEPTH; /* m */
        *min = 0;
        *max = 12000;
        *def = 2500;
    } else {
        strcpy(name, "Fluid density");
        *prop = DENS; /* kg/m3 */
        *min = 0;
        *max = 2500;
        *def = 850;
    }
}

BOOL WINAPI GetOutputMnemo(char* mnemo, int size) { return FALSE; }

double Function(int n, double x, double* y, int m, double* a) {
    const double pressure = y[0], datum = a[0], density = a[1];
    if (pressure == absent) return absent;
    return pressure + density * GRAVITY * (datum - x);
}
