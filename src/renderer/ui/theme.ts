import { useSyncExternalStore } from 'react';
import { slopeParts, type AskedQuantity } from '@core/quantities';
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
export const HUES = {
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

const QUANTITY_HUES: Partial<Record<AskedQuantity, keyof typeof HUES>> = {
  pressure: 'violet', mobility: 'violet',
  temperature: 'red', 'absolute-temperature': 'red', 'gas-rate': 'red', 'heat-capacity': 'red', 'heat-conductivity': 'red',
  'cable-speed': 'olive', viscosity: 'olive',
  'gamma-ray': 'green', 'liquid-rate': 'green',
  spinner: 'magenta', 'capture-cross-section': 'magenta',
  density: 'blue', salinity: 'blue',
  deviation: 'orange', permeability: 'orange',
  'downhole-rate': 'teal', capacitance: 'teal', conductivity: 'teal',
  diameter: 'brown', tension: 'brown',
  'pressure-difference': 'violet', 'temperature-difference': 'red', 'fluid-velocity': 'teal', speed: 'olive',
  azimuth: 'orange', angle: 'orange',
}; // prettier-ignore

export function quantityColour(quantity: AskedQuantity, theme: Theme): string {
  return HUES[QUANTITY_HUES[slopeParts(quantity)?.base ?? quantity] ?? 'grey'][theme];
}
