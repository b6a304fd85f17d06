/** The definitions that every factor is derived from, in SI. */
export const FOOT = 0.3048;
export const SURVEY_FOOT = 1200 / 3937;
export const INCH = 0.0254;
export const POUND = 0.45359237;
export const GRAVITY = 9.80665;
export const PSI = (POUND * GRAVITY) / INCH ** 2;
export const ATMOSPHERE = 101325;
export const GALLON = 231 * INCH ** 3;
export const BARREL = 42 * GALLON;
export const DAY = 86400;
export const CALORIE = 4.1868;
export const BTU = 1055.05585262;
export const DARCY = 1e-7 / ATMOSPHERE;
export const ICE_POINT = 273.15;
export const RANKINE = 5 / 9;
