import type { ReactElement, ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { ErrorBoundary } from './ErrorBoundary';
import { showError } from './toasts';

const useDialogs = create<readonly { id: number; content: ReactElement }[]>(() => []);
let nextId = 1;

/** Shows a dialog, and resolves with what it is closed with. */
export function openDialog<Result = void>(
  render: (close: (result?: Result) => void) => ReactNode,
): Promise<Result | undefined> {
  const id = nextId++;
  return new Promise((resolve) => {
    const close = (result?: Result): void => {
      useDialogs.setState((open) => open.filter((dialog) => dialog.id !== id), true);
      resolve(result);
    };
    const fail = (error: unknown): void => {
      close();
      showError(error);
    };
    const content = (
      <ErrorBoundary key={id} onError={fail}>
        {render(close)}
      </ErrorBoundary>
    );
    useDialogs.setState((open) => [...open, { id, content }], true);
  });
}

export function useIsDialogOpen(): boolean {
  return useDialogs((open) => open.length > 0);
}

export function isDialogOpen(): boolean {
  return useDialogs.getState().length > 0;
}

export function DialogHost(): ReactElement[] {
  return useDialogs().map(({ content }) => content);
}

/** Asks a question. The first answer is the default; cancelling gives undefined. */
export function ask<Answer extends string>(
  title: string,
  body: ReactNode,
  answers: readonly Answer[],
): Promise<Answer | undefined> {
  return openDialog<Answer>((close) => (
    <Dialog
      topic={null}
      title={title}
      width={480}
      onClose={close}
      onSubmit={() => close(answers[0])}
      actions={
        answers.length > 0 &&
        answers.map((answer, position) =>
          position === 0 ? (
            <Button key={answer} primary type="submit">
              {answer}
            </Button>
          ) : (
            <Button key={answer} onClick={() => close(answer)}>
              {answer}
            </Button>
          ),
        )
      }
    >
      <div className="stack selectable">{body}</div>
    </Dialog>
  ));
}

export async function confirm(title: string, body: ReactNode, verb: string): Promise<boolean> {
  return (await ask(title, body, [verb])) !== undefined;
}

export async function inform(title: string, body: ReactNode): Promise<void> {
  await ask(title, body, []);
}
