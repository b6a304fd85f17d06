import { Decoder, Encoder, ExtensionCodec } from '@msgpack/msgpack';
import type { Message, Request } from '.';

const extensionCodec = new ExtensionCodec();
extensionCodec.register({
  type: 0,
  encode: (value) =>
    value instanceof Float64Array ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
  // Copied, because a Float64Array must start on a multiple of eight bytes.
  decode: (bytes) => new Float64Array(new Uint8Array(bytes).buffer),
});

/** MessagePack, since JSON has neither NaN nor arrays of samples. */
export function encodeMessage(message: Message | Request): Uint8Array<ArrayBuffer> {
  return new Encoder({ extensionCodec, ignoreUndefined: true }).encode(message);
}

export function decodeMessage(bytes: Uint8Array): unknown {
  return new Decoder({ extensionCodec }).decode(bytes);
}
