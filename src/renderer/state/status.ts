import { useEffect } from 'react';
import { useApp } from './app-state';
import { useView } from './view-state';

const SHOWN_MS = 30_000;

export function clearStatus(): void {
  useView.setState({ status: '' });
}

/** The status bar's message. It is about the document as it then was, so it goes at the next change, or after a while. */
export function useStatus(): string {
  const status = useView((state) => state.status);
  useEffect(() => useApp.subscribe(({ doc }, before) => doc !== before.doc && clearStatus()), []);
  useEffect(() => {
    if (status === '') return;
    const timer = setTimeout(clearStatus, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [status]);
  return status;
}
