import { UserError } from '@core/errors';
import { isLas, readLas } from './las/read';
import type { FormatReader, Source } from './reader';
import { previewText } from './text/encoding';

/** The reader for a file, by its content. */
export function readerFor({ head }: Source): Promise<FormatReader> {
  if (isLas(previewText(head))) return Promise.resolve(readLas);
  throw new UserError('It is not a LAS file.');
}
