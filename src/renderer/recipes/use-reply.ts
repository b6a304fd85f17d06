import { useEffect, useState } from 'react';
import { messageOf } from '@core/errors';

interface Reply<Value> {
  /** The last one that came. It stays on show while the next is awaited. */
  readonly value: Value | undefined;
  readonly problem: string | undefined;
  readonly isCurrent: boolean;
}

/** Asks again whenever `ask` changes, and ignores a reply that has been overtaken. */
export function useReply<Value>(ask: () => Promise<Value>): Reply<Value> {
  const [reply, setReply] = useState<{ to?: unknown; value?: Value; problem?: string }>({});
  useEffect(() => {
    let isWanted = true;
    ask().then(
      (value) => isWanted && setReply({ to: ask, value }),
      (error: unknown) => isWanted && setReply({ to: ask, problem: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [ask]);
  return { value: reply.value, problem: reply.problem, isCurrent: reply.to === ask };
}
