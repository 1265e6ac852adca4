import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Table } from '../../kit/example/outcome';
import { findAll } from '../runtime/dom';

/** Longer than the gap between two keystrokes, and shorter than it takes to start a search of the page. */
const PAUSE_MS = 700;
const ROWS_AT_A_TIME = 200;

interface DrawnYears {
  /** For the element that scrolls. Each `tbody` in it is a year. */
  box: RefObject<HTMLDivElement>;
  isDrawn(year: number): boolean;
  drawAll(): void;
  rowHeight: number;
}

/**
 * An edit draws only the open years that are near the view. The others stand empty, so that nothing meets their old
 * figures, and are filled in when the edits pause or the page is printed. `openYears` is in order.
 */
export function useDrawnYears(table: Table | undefined, openYears: number[]): DrawnYears {
  const box = useRef<HTMLDivElement>(null);
  const rowHeight = useRef(0);
  const [near, setNear] = useState<Record<number, boolean>>({});
  const [filled, setFilled] = useState({ table, years: 0 });
  const years = filled.table === table ? filled.years : 0;
  const isDrawn = (year: number): boolean => year < years || !!near[year];
  const drawAll = (): void => setFilled({ table, years: Infinity });

  useEffect(() => {
    const root = box.current;
    if (!root || !openYears.length) return;
    const bodies: Element[] = findAll(root, 'tbody');
    const observer = new IntersectionObserver(
      (entries) => {
        // Measured, because browsers round a row's height differently, and the error is multiplied by thousands.
        const row = root.querySelector('.year-row + :not(.undrawn)');
        rowHeight.current = row?.getBoundingClientRect().height || rowHeight.current;
        const changes = entries.map(({ target, isIntersecting }) => [bodies.indexOf(target), isIntersecting]);
        setNear((before) => ({ ...before, ...Object.fromEntries(changes) }));
      },
      { root, rootMargin: '50%' },
    );
    for (const body of bodies) observer.observe(body);
    return () => observer.disconnect();
  }, [openYears.join(), table?.length]);

  const next = openYears.find((year) => year >= years);
  useLayoutEffect(() => {
    if (next === undefined) return;
    const more = (): void => setFilled({ table, years: next + ROWS_AT_A_TIME / (table?.perYear ?? 1) });
    const timer = setTimeout(more, years ? 0 : PAUSE_MS);
    addEventListener('beforeprint', drawAll);
    return () => {
      clearTimeout(timer);
      removeEventListener('beforeprint', drawAll);
    };
  }, [table, next]);

  return { box, isDrawn, drawAll, rowHeight: rowHeight.current };
}
