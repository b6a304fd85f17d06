import { isUtf8 } from 'node:buffer';

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode that range as Latin-1, whatever they are asked for. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A library's text: UTF-8 if it is valid, else Windows-1252. */
export function decodeText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Text as a helper sends it, in base64, as one line. */
export function sentLine(sent: string): string {
  return decodeText(Buffer.from(sent, 'base64'))
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
}
