import { expect, test, vi } from 'vitest';
import { LaunchQueue } from '@main/desktop/launches';

const newOpener = () => ({ openAtOnce: vi.fn(), offer: vi.fn() });

test("a lone launch's files open at once, and not again when the page is reloaded", () => {
  const [queue, opener] = [new LaunchQueue(['a', 'b']), newOpener()];
  queue.add([]);
  queue.resume(opener);
  queue.resume(opener);
  expect([opener.openAtOnce.mock.calls, opener.offer.mock.calls]).toEqual([[[['a', 'b']]], []]);
});

test('files wait while the page is gone, and then come together, once each', () => {
  const [queue, opener] = [new LaunchQueue([]), newOpener()];
  queue.resume(opener);
  queue.pause();
  for (const path of ['a', 'b', 'a']) queue.add([path]);
  expect(opener.offer).not.toHaveBeenCalled();
  queue.resume(opener);
  expect([opener.openAtOnce.mock.calls, opener.offer.mock.calls]).toEqual([[], [[['a', 'b']]]]);
});
