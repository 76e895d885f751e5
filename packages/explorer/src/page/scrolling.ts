// The place in a list of any length. Browsers limit an element's height, which the usual virtual lists depend on.
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { rememberRow, rowInAddress } from './view.js';

/** As in styles/list.css. */
export const ROW_HEIGHT = 22;
/** Past this, the scroll bar stands for more than it moves. */
const TALLEST = 8_000_000;
const REMEMBER_MS = 120;

export interface Scrolling {
  box: RefObject<HTMLDivElement | null>;
  /** The row at the top, with the fraction of it that is out of sight. */
  top: number;
  inSight: number;
  height: number;
  fullHeight: number;
  isFollowing: boolean;
  /** At the end of a live list it follows, unless it is told not to. */
  scrollTo(row: number, mayFollow?: boolean): void;
  onScroll(): void;
  onWheel(event: WheelEvent): void;
}

/** It goes back to the row in the address when `serial` changes. */
export function useScrolling(
  total: number,
  isLive: boolean,
  isWrapped: boolean,
  serial: number,
): Scrolling {
  const box = useRef<HTMLDivElement>(null);
  const scrolledTo = useRef(0);
  const timer = useRef(0);
  const [height, setHeight] = useState(0);
  const [wantedTop, setTop] = useState(rowInAddress);
  const [isFollowing, setFollowing] = useState(isLive);
  /** Wrapped rows differ in height. This is the least number of them that has filled the box. */
  const [fitting, setFitting] = useState(Infinity);
  const inSight = Math.min(height / ROW_HEIGHT, fitting);
  const lastTop = Math.max(0, total - inSight);
  const top = isFollowing ? lastTop : Math.min(wantedTop, lastTop);
  const fullHeight = lastTop ? Math.min(lastTop * ROW_HEIGHT + height, TALLEST) : height;
  const pixelsARow = lastTop ? (fullHeight - height) / lastTop : ROW_HEIGHT;

  function scrollTo(row: number, mayFollow = true): void {
    const next = Math.max(0, Math.min(row, lastTop));
    setTop(next);
    setFollowing(isLive && mayFollow && row >= lastTop - 0.5);
    const { hash } = location;
    clearTimeout(timer.current);
    timer.current = window.setTimeout(
      () => location.hash === hash && rememberRow(Math.round(next)),
      REMEMBER_MS,
    );
  }

  useEffect(() => {
    const element = box.current;
    if (!element) return;
    // The row of titles takes one row's room.
    const observer = new ResizeObserver(() =>
      setHeight(Math.max(0, element.clientHeight - ROW_HEIGHT)),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    setTop(rowInAddress());
    setFollowing(isLive && !rowInAddress());
  }, [serial]);

  useEffect(() => setFitting(Infinity), [isWrapped, height, serial]);

  useLayoutEffect(() => {
    if (!box.current) return;
    box.current.scrollTop = top * pixelsARow;
    scrolledTo.current = box.current.scrollTop;
  }, [top, pixelsARow]);

  useLayoutEffect(() => {
    if (!isWrapped || !box.current) return;
    const { bottom } = box.current.getBoundingClientRect();
    const cut = [...box.current.querySelectorAll('.row')].findIndex(
      (row) => row.getBoundingClientRect().bottom > bottom,
    );
    if (cut >= 0 && Math.max(1, cut) < inSight) setFitting(Math.max(1, cut));
  });

  return {
    box,
    top,
    inSight,
    height,
    fullHeight,
    isFollowing,
    scrollTo,
    onScroll() {
      // A box that has just grown scrolls by itself.
      if (box.current && box.current.clientHeight - ROW_HEIGHT > height) return;
      const scrollTop = box.current?.scrollTop ?? scrolledTo.current;
      if (Math.abs(scrollTop - scrolledTo.current) >= 1) scrollTo(scrollTop / pixelsARow);
    },
    onWheel(event) {
      if (fullHeight < TALLEST || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
        return;
      event.preventDefault();
      scrollTo(top + event.deltaY / (event.deltaMode ? 1 : ROW_HEIGHT));
    },
  };
}
