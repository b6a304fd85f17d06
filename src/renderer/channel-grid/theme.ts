import { themeQuartz } from 'ag-grid-community';

export const ROW_HEIGHT = 24;

/** The pixels that a cell needs for so many digits, with its padding and borders. */
export function widthFor(characters: number): number {
  return Math.ceil(18 + 8.4 * characters);
}

/** AG Grid in the window's own tokens, so that it follows the light and dark themes by itself. */
export const gridTheme = themeQuartz.withParams({
  browserColorScheme: 'inherit',
  fontFamily: 'inherit',
  fontSize: 'var(--font-body)',
  dataFontSize: 'var(--font-body)',
  backgroundColor: 'var(--surface)',
  foregroundColor: 'var(--text)',
  accentColor: 'var(--accent)',
  borderColor: 'var(--line)',
  headerBackgroundColor: 'var(--surface-sunken)',
  headerTextColor: 'var(--text-muted)',
  headerFontSize: 'var(--font-small)',
  headerFontWeight: 600,
  headerHeight: 28,
  rowHeight: ROW_HEIGHT,
  rowHoverColor: 'var(--hover)',
  cellHorizontalPadding: 8,
  spacing: 4,
  borderRadius: 0,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
});
