import koffi, { type LibraryHandle } from 'koffi';
import type { ExportName, Symbols } from '../protocol';
import type { Native, System } from './system';

const PROTOTYPES: Record<ExportName, [result: string, ...parameters: string[]]> = {
  SetAbsentValue: ['void', 'double'],
  GetFunctionName: ['void', 'void *'],
  GetNumberOfInputY: ['int'],
  GetInputYProperties: ['int', 'int'],
  GetNumberOfInputCste: ['int'],
  GetInputCsteInfo: ['void', 'int', 'void *', 'void *', 'void *', 'void *', 'void *'],
  GetOutputMnemo: ['int', 'void *', 'int'],
  Function: ['double', 'int', 'double', 'void *', 'int', 'void *'],
  BerylGetVersion: ['int'],
  BerylGetHelp: ['void', 'void *', 'int'],
  BerylGetInputName: ['void', 'int', 'void *', 'int'],
  BerylGetNumberOfOutputs: ['int'],
  BerylGetOutputInfo: ['void', 'int', 'void *', 'void *', 'int', 'void *'],
  BerylCurves: ['int', 'int', 'void *', 'void *', 'void *', 'void *', 'void *'],
};

/** koffi keeps every type for good, so each is made once. */
const types: Partial<Record<ExportName, ReturnType<typeof koffi.proto>>> = {};

export type Api = Partial<Record<ExportName, Native>>;

/** koffi restores the stack pointer itself, so a 32-bit export works whether it is cdecl or stdcall. */
export function bindApi(system: System, library: LibraryHandle, symbols: Symbols): Api {
  const api: Api = {};
  for (const [name, symbol] of Object.entries(symbols) as [ExportName, string][]) {
    const [result, ...parameters] = PROTOTYPES[name];
    const prototype = (types[name] ??= koffi.proto(
      name === 'Function' ? '__cdecl' : '__stdcall',
      null,
      result,
      parameters,
    ));
    api[name] = koffi.decode(system.entryOf(library.symbol(symbol) as bigint), prototype) as Native;
  }
  return api;
}
