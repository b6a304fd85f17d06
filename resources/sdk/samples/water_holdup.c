/* Forces its output mnemonic. The water holdup of a two-phase mixture, from its density. */
#include <string.h>

#include "beryl_user.h"

static double absent;

void WINAPI GetFunctionName(char* name) { strcpy(name, "Water holdup from density"); }

void WINAPI SetAbsentValue(double v) { absent = v; }

int WINAPI GetNumberOfInputY(void) { return 1; }

PROPERTY WINAPI GetInputYProperties(int i) { return DENS; }

int WINAPI GetNumberOfInputCste(void) { return 2; }

void WINAPI GetInputCsteInfo(int i, char* name, double* min, double* max, double* def, PROPERTY* prop) {
    *prop = DENS; /* kg/m3 */
    if (i == 0) {
        strcpy(name, "Water density");
        *min = 900;
        *max = 1400;
        *def = 1050;
    } else {
        strcpy(name, "Hydrocarbon density");
        *min = 0;
        *max = 1000;
        *def = 750;
    }
}

BOOL WINAPI GetOutputMnemo(char* mnemo, int size) {
    strncpy(mnemo, "YW", size);
    return TRUE;
}

double Function(int n, double x, double* y, int m, double* a) {
    const double mixture = y[0], water = a[0], hydrocarbon = a[1];
    double holdup;
    if (mixture == absent || water <= hydrocarbon) return absent;
    holdup = (mixture - hydrocarbon) / (water - hydrocarbon);
    return holdup < 0 ? 0 : holdup > 1 ? 1 : holdup;
}
