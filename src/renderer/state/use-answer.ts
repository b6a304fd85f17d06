import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { CallInput, CallName, CallOutput } from '@core/contract';
import { hasCode, messageOf } from '@core/errors';
import { call } from '../platform/calls';

/** A call that is younger than this is left to end, or a slider would cancel every preview before it showed. */
const PATIENCE_MS = 1000;

export interface Answer<Name extends CallName> {
  readonly value: CallOutput<Name> | undefined;
  readonly problem: string | undefined;
  /** The value or the problem is of an earlier input. */
  readonly isPending: boolean;
}

const ask = call as <Name extends CallName>(name: Name, input: unknown) => Promise<CallOutput<Name>>;

interface Question {
  readonly wanted: string | undefined;
  readonly basis: string;
}

/** Repeats a call that changes nothing as its input changes. The last answer stays up meanwhile, unless `basis` changes too. */
export function useAnswer<Name extends CallName>(
  name: Name,
  input: CallInput<Name> | undefined,
  basis = '',
): Answer<Name> {
  const wanted = input && JSON.stringify(input);
  const [answer, setAnswer] = useState<Question & Partial<Answer<Name>>>();
  const running = useRef<{ basis: string; ended: Promise<unknown> }>(undefined);

  const start = useEffectEvent((question: Question) => {
    const own = { basis: question.basis, ended: Promise.resolve() as Promise<unknown> };
    const show = (outcome: Partial<Answer<Name>>): void => {
      if (running.current === own) setAnswer({ ...question, ...outcome });
    };
    const answered = ask(name, JSON.parse(question.wanted!)).then(
      (value) => show({ value }),
      (error: unknown) => show({ problem: hasCode(error, 'cancelled') ? undefined : messageOf(error) }),
    );
    own.ended = Promise.race([answered, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    running.current = own;
  });
  useEffect(() => {
    if (wanted === undefined) return;
    let isCurrent = true;
    const before = running.current?.basis === basis ? running.current.ended : undefined;
    void Promise.resolve(before).then(() => isCurrent && start({ wanted, basis }));
    return () => void (isCurrent = false);
  }, [wanted, basis]);

  const isWanted = wanted !== undefined;
  useEffect(() => {
    if (!isWanted) return;
    return () => {
      running.current = undefined;
      setAnswer(undefined);
    };
  }, [isWanted]);
  const shown = isWanted && answer?.basis === basis ? answer : undefined;
  return { value: shown?.value, problem: shown?.problem, isPending: isWanted && shown?.wanted !== wanted };
}
