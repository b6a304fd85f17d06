import { CircleHelp, X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { runCommand } from '../commands/registry';
import { ManualSlot } from '../help/ManualSlot';
import { isInManual } from '../help/reading';
import type { Topic } from '../help/topics';
import { Button, IconButton } from './Button';
import styles from './Dialog.module.css';

interface Props {
  /** Where F1 leads. A question or a file picker has none of its own, and takes that of the place under it. */
  readonly topic: Topic | null;
  readonly title: string;
  readonly width?: number;
  /** Without it, the dialog is as tall as its content. */
  readonly height?: number;
  readonly onClose: () => void;
  /** Called for Enter, and for a button of type "submit". */
  readonly onSubmit?: () => void;
  /** Buttons before the one that closes. */
  readonly actions?: ReactNode;
  /** The left of the footer. */
  readonly status?: ReactNode;
  readonly closeLabel?: string;
  readonly children: ReactNode;
}

const FIRST_FOCUS = [
  '[data-autofocus]',
  ':is(input, select, textarea):enabled',
  '[type=submit]:enabled',
  'footer button',
];

/** A modal form. Show one with `openDialog`. */
export function Dialog(props: Props): ReactElement {
  const { topic, title, width = 440, height, onClose, onSubmit, actions, status, closeLabel, children } = props;
  const form = useRef<HTMLFormElement>(null);
  // A menu item that opened the dialog is gone by the time it closes, so the tree stands in.
  const [opener] = useState(document.activeElement);
  const restoreFocus = (event: Event): void => {
    event.preventDefault();
    const isUsable = opener instanceof HTMLElement && opener.isConnected && opener !== document.body;
    if (document.activeElement === document.body)
      (isUsable ? opener : document.querySelector<HTMLElement>('[role=tree]'))?.focus();
  };
  const focusFirst = (event: Event): void => {
    event.preventDefault();
    FIRST_FOCUS.flatMap((selector) => form.current?.querySelector<HTMLElement>(selector) ?? [])[0]?.focus();
  };

  return (
    <Radix.Root open onOpenChange={() => onClose()}>
      <Radix.Portal>
        <Radix.Overlay className={styles.overlay} />
        <Radix.Content
          className={styles.dialog}
          style={{ width, height }}
          data-topic={topic}
          aria-describedby={undefined}
          onOpenAutoFocus={focusFirst}
          onCloseAutoFocus={restoreFocus}
          // There, Escape closes the manual and leaves the form as it is.
          onEscapeKeyDown={(event) => isInManual(event.target) && event.preventDefault()}
          onInteractOutside={(event) => event.preventDefault()}
        >
          <form
            ref={form}
            noValidate
            onSubmit={(event) => {
              event.preventDefault();
              onSubmit?.();
            }}
          >
            <header>
              <Radix.Title className="grow truncate">{title}</Radix.Title>
              {topic && (
                <IconButton label="Help (F1)" icon={CircleHelp} tabIndex={-1} onClick={() => runCommand('help.here')} />
              )}
              <IconButton label="Close the dialog" icon={X} tabIndex={-1} onClick={() => onClose()} />
            </header>
            <div className={styles.body}>{children}</div>
            <footer>
              <div className="grow">{status}</div>
              {actions}
              <Button onClick={() => onClose()}>{closeLabel ?? (actions ? 'Cancel' : 'Close')}</Button>
            </footer>
          </form>
          <ManualSlot />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
