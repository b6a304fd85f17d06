// Edit the three places marked 1, 2 and 3. beryl_user.h lists the properties and their units.
#include <math.h>
#include <string.h>

#include "beryl_user.h"

// 1. What the function takes. Bounds and defaults are in the property's own unit: Pa, m, kg/m3, rad...

static const char NAME[] = "My function";

static const PROPERTY INPUTS[] = {ANY};

static const struct {
    const char* name;
    PROPERTY property;
    double min, max, def;
} PARAMETERS[] = {
    {"Gain", NOUNIT, -1000, 1000, 2},
    {"From depth", DEPTH, 0, 15000, 0},
};

// 2. The result's mnemonic, which decides its unit. Leave it empty to let the user pick.

static const char MNEMONIC[] = "";

// 3. The value at depth x, in metres. y holds the inputs and a the parameters. Return `absent` for "no data".

static double absent;

double Function(int n, double x, double* y, int m, double* a) {
    const double value = y[0], gain = a[0], fromDepth = a[1];
    if (value == absent) return absent;
    return x >= fromDepth ? gain * value : value;
}

// The rest tells the host about the above.

void WINAPI GetFunctionName(char* name) { strcpy(name, NAME); }

void WINAPI SetAbsentValue(double v) { absent = v; }

int WINAPI GetNumberOfInputY(void) { return sizeof INPUTS / sizeof INPUTS[0]; }

PROPERTY WINAPI GetInputYProperties(int i) { return INPUTS[i]; }

// For a function with no parameters, return 0.
int WINAPI GetNumberOfInputCste(void) { return sizeof PARAMETERS / sizeof PARAMETERS[0]; }

void WINAPI GetInputCsteInfo(int i, char* name, double* min, double* max, double* def, PROPERTY* prop) {
    strcpy(name, PARAMETERS[i].name);
    *prop = PARAMETERS[i].property;
    *min = PARAMETERS[i].min;
    *max = PARAMETERS[i].max;
    *def = PARAMETERS[i].def;
}

BOOL WINAPI GetOutputMnemo(char* mnemo, int size) {
    strncpy(mnemo, MNEMONIC, size);
    return MNEMONIC[0] != '\0';
}
