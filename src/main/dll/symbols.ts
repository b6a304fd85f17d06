import { EXPORTS, type ExportName, type Symbols } from './protocol';

/** GetInputCsteInfo is needed too when there are parameters, which only running the library tells. */
export function requiredExports(symbols: Symbols): ExportName[] {
  const getters = ['GetFunctionName', 'GetNumberOfInputY', 'GetInputYProperties', 'GetNumberOfInputCste'] as const;
  return [...getters, symbols.BerylCurves === undefined ? 'Function' : 'BerylCurves'];
}

/** How each compiler spells the arguments. A wrong list would give wrong numbers, so these two must have their own. */
const ARGUMENTS: Partial<Record<ExportName, { bytes: string; visual: string; gcc: string }>> = {
  // With or without const.
  Function: { bytes: '24', visual: 'NHN[PQ]E?I?[AB]NH(0|[PQ]E?I?[AB]N)@Z', gcc: 'idPK?di(S0?_|PK?d)(@24)?' },
  BerylCurves: { bytes: '24', visual: 'HHPE?BNPE?BQE?BN1PE?BQE?ANPE?AD@Z', gcc: 'iPKdPKS0_S2_PKPdPc(@24)?' },
};

/** A name's spellings, plainest first: C, stdcall, Visual C++, and GCC or Clang. */
function spellings(name: ExportName): RegExp[] {
  const { bytes, visual, gcc } = ARGUMENTS[name] ?? { bytes: '\\d+', visual: '.+', gcc: '.+' };
  const patterns = [name, `_?${name}@${bytes}`, `_${name}`, `\\?${name}@@Y[AG]${visual}`];
  return [...patterns, `_?_Z${name.length}${name}${gcc}`].map((pattern) => new RegExp(`^${pattern}$`));
}

export function resolveSymbols(exports: readonly string[]): Symbols {
  const symbols: Symbols = {};
  for (const name of EXPORTS) {
    const candidates = exports.filter((symbol) => symbol.includes(name));
    const [symbol] = spellings(name).flatMap((spelling) => candidates.filter((other) => spelling.test(other)));
    if (symbol !== undefined) symbols[name] = symbol;
  }
  return symbols;
}

export function missingExports(symbols: Symbols): ExportName[] {
  return requiredExports(symbols).filter((name) => symbols[name] === undefined);
}

/** An export that was probably meant as `name`, but has another case or another argument list. */
export function nearMiss(name: ExportName, exports: readonly string[]): string | undefined {
  const pattern = new RegExp(`^([_?@]?${name}(@.*)?|_?_Z${name.length}${name}.*)$`, 'i');
  return exports.find((symbol) => pattern.test(symbol));
}
