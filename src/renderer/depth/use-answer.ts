import { useEffect, useState } from 'react';
import type { CallInput, CallName, CallOutput } from '@core/contract';
import { hasCode, messageOf } from '@core/errors';
import { call } from '../platform/calls';

export interface Answer<Value> {
  /** The last one stays while the next is worked out, so that nothing blinks as a number is typed. */
  readonly value?: Value;
  readonly problem?: string;
  readonly isPending: boolean;
}

/** What a call that changes nothing gives for an input. With no input, there is no answer. */
export function useAnswer<Name extends CallName>(
  name: Name,
  input: CallInput<Name> | undefined,
): Answer<CallOutput<Name>> {
  const [answer, setAnswer] = useState<{ asked: string; value?: CallOutput<Name>; problem?: string }>();
  const asked = input === undefined ? undefined : JSON.stringify(input);
  useEffect(() => {
    if (asked === undefined) return setAnswer(undefined);
    let isCurrent = true;
    (call as (name: Name, input: unknown) => Promise<CallOutput<Name>>)(name, JSON.parse(asked)).then(
      (value) => isCurrent && setAnswer({ asked, value }),
      (error: unknown) => isCurrent && !hasCode(error, 'cancelled') && setAnswer({ asked, problem: messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, [name, asked]);
  return asked === undefined ? { isPending: false } : { ...answer, isPending: answer?.asked !== asked };
}
