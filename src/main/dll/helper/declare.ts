import {
  EXTENSION_VERSION,
  MOST_INPUTS,
  MOST_OUTPUTS,
  MOST_PARAMETERS,
  TEXT_BYTES,
  type ExportName,
} from '../protocol';
import type { SentDeclaration } from '../reply';
import type { Api } from './api';
import type { Journal } from './journal';
import type { System } from './system';

/** Room for a library to write well past the capacity without harm. */
export const TEXT_ROOM = 16 * TEXT_BYTES;
/** Values that no library would write, which show that it wrote nothing. */
const UNWRITTEN_DOUBLE = -1.2345678912345e-291;
const UNWRITTEN_INT = -0x5eadbeef;

export function sentText(buffer: Buffer): string | null {
  const end = buffer.subarray(0, TEXT_BYTES).indexOf(0);
  return end < 0 ? null : buffer.toString('base64', 0, end);
}

function sentDouble([value]: Float64Array): string | null {
  return value === UNWRITTEN_DOUBLE ? null : String(value);
}

function sentInt([value]: Int32Array): number | null {
  return value === UNWRITTEN_INT ? null : value!;
}

function each<Item>(count: number, most: number, read: (i: number) => Item): Item[] {
  return Array.from({ length: count > most ? 0 : count }, (_, i) => read(i));
}

type Call = (name: ExportName, index: number, ...args: unknown[]) => number;

function declareExtension(api: Api, call: Call, inputCount: number): SentDeclaration['extension'] {
  if (!api.BerylGetVersion) return undefined;
  const version = call('BerylGetVersion', 0);
  // In another version the same names may take other arguments.
  if (version !== EXTENSION_VERSION) return { version };
  const [text, description] = [Buffer.alloc(TEXT_ROOM), Buffer.alloc(TEXT_ROOM)];

  call('BerylGetHelp', 0, text, TEXT_BYTES);
  const help = api.BerylGetHelp && sentText(text);
  const inputNames =
    api.BerylGetInputName &&
    each(inputCount, MOST_INPUTS, (i) => {
      call('BerylGetInputName', i, i, text.fill(0), TEXT_BYTES);
      return sentText(text);
    });
  const outputCount = api.BerylGetNumberOfOutputs && call('BerylGetNumberOfOutputs', 0);
  const outputs =
    api.BerylGetOutputInfo &&
    each(outputCount ?? 0, MOST_OUTPUTS, (i) => {
      const property = Int32Array.of(UNWRITTEN_INT);
      call('BerylGetOutputInfo', i, i, text.fill(0), description.fill(0), TEXT_BYTES, property);
      return { mnemonic: sentText(text), description: sentText(description), property: sentInt(property) };
    });
  return { version, help, inputNames, outputCount, outputs };
}

/** Calls every getter. A run does so too, because some libraries set themselves up in one. */
export function declare(api: Api, system: System, journal: Journal, absentValue: number): SentDeclaration {
  const call: Call = (name, index, ...args) => {
    journal.enter(name, index);
    const result = api[name]?.(...args) ?? 0;
    system.maskFloatTraps();
    return result;
  };
  const text = Buffer.alloc(TEXT_ROOM);

  call('SetAbsentValue', 0, absentValue);
  call('GetFunctionName', 0, text);
  const name = sentText(text);
  const inputCount = call('GetNumberOfInputY', 0);
  const inputs = each(inputCount, MOST_INPUTS, (i) => call('GetInputYProperties', i, i));
  const parameterCount = call('GetNumberOfInputCste', 0);
  const parameters = each(parameterCount, MOST_PARAMETERS, (i) => {
    const unwritten = (): Float64Array => Float64Array.of(UNWRITTEN_DOUBLE);
    const [min, max, initial, property] = [unwritten(), unwritten(), unwritten(), Int32Array.of(UNWRITTEN_INT)];
    call('GetInputCsteInfo', i, i, text.fill(0), min, max, initial, property);
    return {
      name: sentText(text),
      min: sentDouble(min),
      max: sentDouble(max),
      default: sentDouble(initial),
      property: sentInt(property),
    };
  });
  const isForced = call('GetOutputMnemo', 0, text.fill(0), TEXT_BYTES) !== 0;
  const mnemonic = isForced ? sentText(text) : undefined;
  const extension = declareExtension(api, call, inputCount);
  return { name, inputCount, inputs, parameterCount, parameters, mnemonic, extension };
}
