import { useState, type ClipboardEvent, type ReactElement } from 'react';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Field } from '../ui/Field';

/** The page may not read the clipboard unasked, so the user pastes into a box. */
export function PasteDialog({ close }: { readonly close: (text?: string) => void }): ReactElement {
  const [text, setText] = useState('');
  const takeWhole = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (text !== '' || pasted.trim() === '') return;
    // A long table would take the box seconds to lay out.
    event.preventDefault();
    close(pasted);
  };
  return (
    <Dialog
      topic="import"
      title="Import from the clipboard"
      width={520}
      onClose={close}
      onSubmit={() => close(text)}
      actions={
        <Button primary type="submit" disabled={text.trim() === ''}>
          Continue
        </Button>
      }
    >
      <Field label="Table">
        <textarea
          rows={6}
          value={text}
          spellCheck={false}
          placeholder="Copy cells from a spreadsheet, with their column names, and press Ctrl+V here."
          onChange={(event) => setText(event.target.value)}
          onPaste={takeWhole}
        />
      </Field>
    </Dialog>
  );
}
