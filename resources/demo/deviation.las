~Version
 VERS.        2.0                  : CWLS Log ASCII Standard
 WRAP.        NO                   : One line per step
~Well
 STRT.m       2470.0               : Start
 STOP.m       2590.0               : Stop
 STEP.m       5.0                  : Step
 NULL.        -999.25              : Absent value
 COMP.        Synthetic            : Company
 WELL.        Synthetic Demo 1     : Well
 FLD.         Synthetic            : Field
 LOC.                              : Location
 CTRY.                             : Country
 SRVC.        Synthetic            : Service company
 DATE.                             : Log date
 UWI.                              : Unique well identifier
~Curve
 DEPT.m                            : Measured depth
 DEVI.deg                          : Deviation
~Parameter
 PASS.        Deviation survey     : Recording
~Other
Synthetic data, computed for the Beryl demo. No real well was logged.
~ASCII
   2470.0     22.38
   2475.0     22.93
   2480.0     23.51
   2485.0     24.11
   2490.0     24.70
   2495.0     25.27
   2500.0     25.80
   2505.0     26.27
   2510.0     26.67
   2515.0     27.00
   2520.0     27.26
   2525.0     27.47
   2530.0     27.63
   2535.0     27.76
   2540.0     27.88
   2545.0     28.02
   2550.0     28.19
   2555.0     28.41
   2560.0     28.69
   2565.0     29.04
   2570.0     29.47
   2575.0     29.95
   2580.0     30.49
   2585.0     31.07
   2590.0     31.67
