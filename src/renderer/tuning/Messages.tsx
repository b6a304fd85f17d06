import type { AriaAttributes, ReactElement } from 'react';
import { Problem } from '../ui/Field';
import { problemAt } from '../user-function/typed';
import type { Entry } from './use-entry';

function messageId({ formId, problems }: Entry, message: string): string {
  return `${formId.replace(/\s/g, '')}-problem-${problems.findIndex((one) => one.message === message)}`;
}

/** Marks a field whose text is refused, and ties it to the reason. */
export function messageProps(entry: Entry, row: string, cell: string): AriaAttributes {
  const message = problemAt(entry, row, cell);
  return { 'aria-invalid': message !== undefined, 'aria-describedby': message && messageId(entry, message) };
}

export function Messages({ entry }: { readonly entry: Entry }): ReactElement[] {
  return [...new Set(entry.problems.map(({ message }) => message))].map((message) => (
    <Problem key={message} id={messageId(entry, message)}>
      {message}
    </Problem>
  ));
}
