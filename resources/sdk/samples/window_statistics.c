/* Uses Beryl's own exports: help, a named input, whole curves and two outputs. The spinner's mean and scatter. */
#include <math.h>
#include <string.h>

#include "beryl_user.h"

/* On each side. Every row of a station has the same depth, so a window in metres alone would take them all. */
#define MOST_NEIGHBOURS 500

void WINAPI GetFunctionName(char* name) { strcpy(name, "Spinner window statistics"); }

int WINAPI GetNumberOfInputY(void) { return 1; }

PROPERTY WINAPI GetInputYProperties(int i) { return SPIN; }

int WINAPI GetNumberOfInputCste(void) { return 1; }

void WINAPI GetInputCsteInfo(int i, char* name, double* min, double* max, double* def, PROPERTY* prop) {
    strcpy(name, "Window");
    *prop = DEPTH; /* m */
    *min = 0;
    *max = 50;
    *def = 6;
}

int WINAPI BerylGetVersion(void) { return BERYL_VERSION; }

void WINAPI BerylGetHelp(char* help, int size) {
    strncpy(help, "The mean and the standard deviation of a spinner, in a window centred on each depth.", size);
}

void WINAPI BerylGetInputName(int i, char* name, int size) { strncpy(name, "Spinner", size); }

int WINAPI BerylGetNumberOfOutputs(void) { return 2; }

void WINAPI BerylGetOutputInfo(int i, char* mnemo, char* description, int size, PROPERTY* prop) {
    strncpy(mnemo, i == 0 ? "SPAV" : "SPSD", size);
    strncpy(description, i == 0 ? "Mean spinner speed" : "Standard deviation of the spinner speed", size);
    *prop = SPIN; /* rps */
}

BOOL WINAPI BerylCurves(int rows, const double* x, const double* const* y, const double* const* a,
                        double* const* results, char* message) {
    const double *spin = y[0], *window = a[0];
    int row, first, last, i;
    for (row = 0; row < rows; row++) {
        const double reach = window[row] / 2;
        double sum = 0, squares = 0, mean;
        first = last = row;
        while (first > 0 && row - first < MOST_NEIGHBOURS && fabs(x[first - 1] - x[row]) <= reach) first--;
        while (last < rows - 1 && last - row < MOST_NEIGHBOURS && fabs(x[last + 1] - x[row]) <= reach) last++;

        for (i = first; i <= last; i++) sum += spin[i];
        mean = sum / (last - first + 1);
        for (i = first; i <= last; i++) squares += (spin[i] - mean) * (spin[i] - mean);
        results[0][row] = mean;
        /* One sample has no scatter, and a result that is not written is absent. */
        if (last > first) results[1][row] = sqrt(squares / (last - first));
    }
    return TRUE;
}
