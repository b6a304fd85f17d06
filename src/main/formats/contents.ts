import { open, stat } from 'node:fs/promises';
import { UserError } from '@core/errors';
import { LIMITS, pastLimit } from './limits';
import type { Contents } from './reader';

const HEAD_BYTES = 256 * 1024;

export function contentsOfBytes(content: Uint8Array): Contents {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  return {
    size: bytes.length,
    head: bytes.subarray(0, HEAD_BYTES),
    read: (target, position) => Promise.resolve(position < bytes.length ? bytes.copy(target, 0, position) : 0),
    bytes: () => Promise.resolve(bytes),
  };
}

export async function withFileContents<T>(path: string, use: (contents: Contents) => Promise<T>): Promise<T> {
  // Opening a pipe would wait for ever, so the kind is checked first.
  const status = await stat(path);
  if (status.isDirectory()) throw new UserError('It is a folder. Name a file.');
  if (!status.isFile()) throw new UserError('It is a device or a pipe. Save the data to a file first.');
  const { size } = status;
  if (size > LIMITS.fileBytes) throw pastLimit(LIMITS.fileBytes, 'bytes');

  const file = await open(path, 'r');
  const read = async (target: Uint8Array, position: number): Promise<number> => {
    const wanted = Math.min(target.length, size - position);
    let filled = 0;
    while (filled < wanted) {
      const { bytesRead } = await file.read(target, filled, wanted - filled, position + filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return filled;
  };
  const readStart = async (length: number): Promise<Buffer> => {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, await read(bytes, 0));
  };
  try {
    return await use({ size, head: await readStart(Math.min(size, HEAD_BYTES)), read, bytes: () => readStart(size) });
  } finally {
    await file.close();
  }
}
