import { UserError } from '@core/errors';

/** The page has no permission to use the clipboard, but may fill it from a copy event. */
export function writeClipboard(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isCopied) throw new UserError('The browser did not allow the copy. Copy fewer cells, or export them to CSV.');
}
