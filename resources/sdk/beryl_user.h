/*
 * The User DLL API, for C and C++, on Windows (32 and 64 bits), Linux and macOS.
 *
 * A library computes one output sample from one sample of each input channel. Include this header and
 * define the functions below with the same signatures. They are then exported with C linkage.
 */
#ifndef BERYL_USER_H
#define BERYL_USER_H

#ifdef _WIN32
#ifndef WIN32_LEAN_AND_MEAN
#define WIN32_LEAN_AND_MEAN
#endif
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#else
#define WINAPI
typedef int BOOL;
#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif
#endif

#ifdef _WIN32
#define BERYL_VISIBLE __declspec(dllexport)
#else
#define BERYL_VISIBLE __attribute__((visibility("default")))
#endif

/* Define this as nothing to leave the exports to a .def file. Beryl's own, whose names start with Beryl, need none. */
#ifndef BERYL_EXPORT
#define BERYL_EXPORT BERYL_VISIBLE
#endif

/* What a value measures. It always crosses the boundary in the unit given here, whatever the user sees. */
typedef enum PROPERTY {
    ANY = 0,                /* any channel, in the unit of its own property */
    TIME = 1,               /* hour */
    DEPTH = 2,              /* m */
    PRES = 3,               /* Pa, absolute */
    ID = 4,                 /* internal diameter, m */
    TREL = 5,               /* temperature, degrees Celsius */
    TABS = 6,               /* absolute temperature, K */
    CSPEED = 7,             /* cable speed, m/s */
    TENS = 8,               /* tension, kg (force) */
    GRAY = 9,               /* gamma ray, GAPI */
    SPIN = 10,              /* spinner, revolutions a second */
    Q = 11,                 /* downhole rate, m3/s */
    QG = 12,                /* surface gas rate, m3/s */
    QL = 13,                /* surface liquid rate, m3/s */
    MU = 14,                /* viscosity, Pa.s */
    DENS = 15,              /* density, kg/m3 */
    DEV = 16,               /* deviation, rad */
    CONDUCTIVITY = 17,      /* S/m */
    NOUNIT = 18,            /* holdups (as fractions) and anything else */
    CAPACITANCE = 19,       /* counts a second */
    RUGOSITY = 20,          /* roughness, no unit */
    K = 21,                 /* permeability, m2 */
    CAPTURE = 22,           /* capture cross section, c.u. */
    SALINITY = 23,          /* ppm */
    HEAT_CAPACITY = 24,     /* cal/(g.degC) */
    HEAT_CONDUCTIVITY = 25, /* cal/(s.m.degC) */
    MOBILITY = 26           /* m2/(Pa.s) */
} PROPERTY;

#ifdef __cplusplus
extern "C" {
#endif

/* Writes the name that the user sees. */
BERYL_EXPORT void WINAPI GetFunctionName(char* name);

/* Optional. Receives the number that means "no data", which Function may then return. */
BERYL_EXPORT void WINAPI SetAbsentValue(double v);

/* The number of input channels. The result has the depths of the first. */
BERYL_EXPORT int WINAPI GetNumberOfInputY(void);

/* The property that input i, counted from 0, must have. */
BERYL_EXPORT PROPERTY WINAPI GetInputYProperties(int i);

/* The number of parameters. */
BERYL_EXPORT int WINAPI GetNumberOfInputCste(void);

/* Describes parameter i, counted from 0. Bounds are inclusive. All three numbers are in the unit of *prop. */
BERYL_EXPORT void WINAPI GetInputCsteInfo(int i, char* name, double* min, double* max, double* def, PROPERTY* prop);

/* To force the result's mnemonic, writes it (size is the capacity) and returns TRUE. FALSE lets the user pick. */
BERYL_EXPORT BOOL WINAPI GetOutputMnemo(char* mnemo, int size);

/*
 * The result at depth x (m), from the n inputs y and the m parameters a, in the unit of the result's property.
 * This one alone is not WINAPI.
 */
BERYL_EXPORT double Function(int n, double x, double* y, int m, double* a);

/*
 * The rest is optional, and Beryl's own: another host ignores it. A library that defines any of it also defines
 * BerylGetVersion. Each text has room for size bytes, terminator included.
 */
#define BERYL_VERSION 1

/* Returns BERYL_VERSION. */
BERYL_VISIBLE int WINAPI BerylGetVersion(void);

/* Writes a line of help, which the user sees beside the function's name. */
BERYL_VISIBLE void WINAPI BerylGetHelp(char* help, int size);

/* Names input i. A project then keeps each channel with its name, even if a later build has another order. */
BERYL_VISIBLE void WINAPI BerylGetInputName(int i, char* name, int size);

/*
 * Computes whole curves in one call. Beryl calls it in the place of Function, which may then be left out.
 *
 * x[row] is a depth (m), y[i][row] is input i, and a[i][row] is parameter i, which may differ from row to row.
 * Write output i to results[i][row]. Whatever is not written is absent. rows is at least 1. The rows are those that
 * Function would get, in the same order, so x may fall, repeat or jump a gap.
 * Returns TRUE, or FALSE after writing a reason of up to BERYL_MESSAGE_SIZE bytes for the user.
 */
#define BERYL_MESSAGE_SIZE 4096
BERYL_VISIBLE BOOL WINAPI BerylCurves(int rows, const double* x, const double* const* y, const double* const* a,
                                      double* const* results, char* message);

/* For BerylCurves, these two take the place of GetOutputMnemo. Without them it has one output. *prop is not ANY. */
BERYL_VISIBLE int WINAPI BerylGetNumberOfOutputs(void);
BERYL_VISIBLE void WINAPI BerylGetOutputInfo(int i, char* mnemo, char* description, int size, PROPERTY* prop);

#ifdef __cplusplus
}
#endif

#endif
