import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Marked, Result } from '../../../classroom/assignment/results';
import type { Order, Report, Sorted } from './marking-job';
import { currency } from '../../../numbers/currency';

export interface Marking {
  sorted: Sorted | undefined;
  /** Those marked so far, in the roster's order. */
  results: Result[];
  status: 'working' | 'done' | 'failed';
}

/** Lets a burst of typing end before the receipts are read again. */
const PAUSE_MS = 150;

export function useMarking(order: Omit<Order, 'number' | 'currency'>): Marking {
  const worker = useRef<Worker>();
  const count = useRef(0);
  const number = useMemo(() => (count.current += 1), [order]);
  const [latest, setLatest] = useState<{ number: number; sorted: Sorted }>();
  const [marks, setMarks] = useState(new Map<string, Marked[]>());
  const [failed, setFailed] = useState(0);

  const start = (): Worker => {
    const started = new Worker(new URL('./marking-worker.ts', import.meta.url), { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<Report>) => {
      if ('marked' in data) setMarks((before) => new Map([...before, ...data.marked]));
      else if (data.number === count.current) setLatest(data);
    };
    started.onerror = (event) => {
      event.preventDefault();
      // The next order tries the load afresh.
      started.terminate();
      worker.current = undefined;
      setFailed(count.current);
    };
    return started;
  };

  const isEmpty = !order.pasted.trim() && !order.files.length;
  useEffect(() => {
    if (isEmpty && !worker.current) return;
    const timer = setTimeout(
      () => (worker.current ??= start()).postMessage({ ...order, number, currency }),
      PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [order]);

  const sorted = isEmpty ? undefined : latest?.sorted;
  const students = sorted?.slots ? sorted.roster.students : [];
  const results = useMemo(
    () =>
      students.flatMap((student) => {
        const marked = marks.get(student.id);
        return marked ? { ...student, marked } : [];
      }),
    [sorted, marks],
  );
  const isDone = isEmpty || (latest?.number === number && results.length === students.length);
  return { sorted, results, status: isDone ? 'done' : failed === number ? 'failed' : 'working' };
}
