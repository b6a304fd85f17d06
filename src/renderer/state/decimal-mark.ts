import { useApp } from './app-state';

/** A spreadsheet that expects a comma reads 1.234 as 1234, so copies follow the user's language until they choose. */
export function copiesDecimalComma(): boolean {
  return useApp.getState().settings.decimalComma ?? (1.5).toLocaleString().includes(',');
}
