import { useSyncExternalStore } from 'react';
import type { Property } from '@core/properties';
import { useApp } from '../state/app-state';

export type Theme = 'light' | 'dark';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function subscribe(listener: () => void): () => void {
  prefersDark.addEventListener('change', listener);
  return () => prefersDark.removeEventListener('change', listener);
}

export function useTheme(): Theme {
  const chosen = useApp((state) => state.settings.theme);
  const isSystemDark = useSyncExternalStore(subscribe, () => prefersDark.matches);
  return chosen === 'system' ? (isSystemDark ? 'dark' : 'light') : chosen;
}

/** Each has a contrast of at least 4.5 with its theme's surface, so it can colour text too. */
const HUES = {
  grey: { light: '#56626c', dark: '#a0acb6' },
  red: { light: '#c62828', dark: '#ff8a80' },
  orange: { light: '#b45309', dark: '#f5a55b' },
  olive: { light: '#6f7000', dark: '#cfcf55' },
  green: { light: '#2e7d32', dark: '#7bcf80' },
  teal: { light: '#00798c', dark: '#55cfe0' },
  blue: { light: '#1565c0', dark: '#7ab8ff' },
  violet: { light: '#6a3fc4', dark: '#b9a0ff' },
  magenta: { light: '#b0257a', dark: '#f58bc8' },
  brown: { light: '#7b5638', dark: '#cfa98a' },
};

const PROPERTY_HUES: Record<Property, keyof typeof HUES> = {
  ANY: 'grey', TIME: 'grey', DEPTH: 'grey', NOUNIT: 'grey', RUGOSITY: 'grey',
  PRES: 'violet', MOBILITY: 'violet',
  TREL: 'red', TABS: 'red', QG: 'red', HEAT_CAPACITY: 'red', HEAT_CONDUCTIVITY: 'red',
  CSPEED: 'olive', MU: 'olive',
  GRAY: 'green', QL: 'green',
  SPIN: 'magenta', CAPTURE: 'magenta',
  DENS: 'blue', SALINITY: 'blue',
  DEV: 'orange', K: 'orange',
  Q: 'teal', CAPACITANCE: 'teal', CONDUCTIVITY: 'teal',
  ID: 'brown', TENS: 'brown',
}; // prettier-ignore

export function propertyColour(property: Property, theme: Theme): string {
  return HUES[PROPERTY_HUES[property]][theme];
}
