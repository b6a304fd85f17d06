import { API_EXPORTS, type ApiExport, type Symbols } from './protocol';

/** GetInputCsteInfo is needed too when there are parameters, which only running the library tells. */
export const REQUIRED_EXPORTS: readonly ApiExport[] = [
  'GetFunctionName',
  'GetNumberOfInputY',
  'GetInputYProperties',
  'GetNumberOfInputCste',
  'Function',
];

/**
 * A name's spellings, plainest first: C, stdcall, Visual C++, and GCC or Clang. "Function" may well be overloaded,
 * and a wrong argument list would give wrong numbers, so its decorations must spell (int, double, double*, int,
 * double*), with or without const.
 */
function spellings(name: ApiExport): RegExp[] {
  const { bytes, visual, gcc } =
    name === 'Function'
      ? { bytes: '24', visual: 'NHN[PQ]E?I?[AB]NH(0|[PQ]E?I?[AB]N)@Z', gcc: 'idPK?di(S0?_|PK?d)(@24)?' }
      : { bytes: '\\d+', visual: '.+', gcc: '.+' };
  const patterns = [name, `_?${name}@${bytes}`, `_${name}`, `\\?${name}@@Y[AG]${visual}`];
  return [...patterns, `_?_Z${name.length}${name}${gcc}`].map((pattern) => new RegExp(`^${pattern}$`));
}

export function resolveSymbols(exports: readonly string[]): Symbols {
  const symbols: Symbols = {};
  for (const name of API_EXPORTS) {
    const candidates = exports.filter((symbol) => symbol.includes(name));
    const [symbol] = spellings(name).flatMap((spelling) => candidates.filter((other) => spelling.test(other)));
    if (symbol !== undefined) symbols[name] = symbol;
  }
  return symbols;
}

export function missingExports(symbols: Symbols): ApiExport[] {
  return REQUIRED_EXPORTS.filter((name) => symbols[name] === undefined);
}

/** An export that was probably meant as `name`, but has another case or another argument list. */
export function nearMiss(name: ApiExport, exports: readonly string[]): string | undefined {
  const pattern = new RegExp(`^([_?@]?${name}(@.*)?|_?_Z${name.length}${name}.*)$`, 'i');
  return exports.find((symbol) => pattern.test(symbol));
}
