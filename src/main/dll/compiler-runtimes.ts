/** What is known of the runtimes that compilers make a DLL depend on. */
import type { Assembly } from './binary/header';

/** Visual C++ 2005 and 2008 keep these in the side-by-side store, where only a manifest finds them. */
const SIDE_BY_SIDE = /^((msvc[rpm]|mfcm?|atl)[89]0u?|vcomp(90)?)d?\.dll$/i;
const VISUAL_ASSEMBLY = /^Microsoft\.VC([89])0\.(Debug)?/i;
const YEARS: Record<string, number> = { 8: 2005, 9: 2008 };

const DEBUG = 'It is a debug runtime: build in Release mode.';

const ADVICE: [RegExp, string][] = [
  [/^(msvci?rt|msvc[irpm]\d+(_\d)?|mfc[odnm]?\d+u?|(vcruntime|vcomp|concrt)\d*(_1)?|ucrtbase)d\.dll$/i, DEBUG],
  [/^(msvc[irp]|mfc|atl)7[01]/i, 'Visual C++ 2002 and 2003 have no Redistributable: ask its author for the file.'],
  [/^(msvc[rp]\d|mfc\d|vcruntime|vcomp)/i, 'It comes with the Visual C++ Redistributable of that version and width.'],
  [/^lib(gcc_s|stdc\+\+|winpthread).*\.dll$/i, 'It comes with MinGW: link with -static to do without it.'],
];

export function isSideBySide(name: string): boolean {
  return SIDE_BY_SIDE.test(name);
}

export function isVisualAssembly({ name }: Assembly): boolean {
  return VISUAL_ASSEMBLY.test(name);
}

/** Whether an assembly is the one that holds a side-by-side DLL: Microsoft.VC90.MFC holds MFC90U.dll. */
export function holds({ name }: Assembly, dll: string): boolean {
  const [, stem, release = '8'] = /^(msvc|mfc|atl|vcomp)[a-z]?([89])?/i.exec(dll) ?? [];
  const family = { msvc: 'CRT', mfc: 'MFC', atl: 'ATL', vcomp: 'OpenMP' }[stem?.toLowerCase() ?? ''];
  return isSideBySide(dll) && new RegExp(`^Microsoft\\.VC${release}0\\.(Debug)?${family}$`, 'i').test(name);
}

/** Where missing DLLs come from, or nothing if that is not known. */
export function adviceOnImports(names: readonly string[]): string {
  return ADVICE.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1] ?? '';
}

export function isDebugRuntime(name: string): boolean {
  return adviceOnImports([name]) === DEBUG;
}

export function adviceOnAssemblies(assemblies: readonly Assembly[], architecture: string): string {
  const matches = assemblies.flatMap(({ name }) => {
    const [, release, debug] = VISUAL_ASSEMBLY.exec(name) ?? [];
    return release ? [{ year: YEARS[release]!, debug }] : [];
  });
  if (matches.some(({ debug }) => debug)) return DEBUG;
  const years = [...new Set(matches.map(({ year }) => year))];
  if (years.length === 0) return 'Ask its author for what the manifest names.';
  return `Install the latest Visual C++ ${years.join(' and ')} Redistributable for ${architecture}.`;
}
