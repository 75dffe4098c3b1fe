import { QUARTER_MS } from '../time/index.ts';

/** From one instant up to another, which it leaves out. */
export interface Interval {
  since: number;
  until: number;
}

/** The buckets of one size in an interval, to be added or taken away. */
export interface Piece extends Interval {
  stepMs: number;
  sign: 1 | -1;
}

function nearest(time: number, stepMs: number): number {
  return Math.round(time / stepMs) * stepMs;
}

function between(from: number, to: number, stepMs: number): Piece[] {
  if (from === to) return [];
  return [{ stepMs, since: Math.min(from, to), until: Math.max(from, to), sign: from < to ? 1 : -1 }];
}

/**
 * The fewest UTC buckets that sum to an interval of whole quarter hours, given their sizes, largest first.
 * Each end goes to the nearest large bucket and is corrected with smaller ones, so that a day in Shanghai
 * is a UTC day, plus eight hours, less eight hours. Neighbouring intervals share their corrections.
 */
export function cover({ since, until }: Interval, steps: readonly number[]): Piece[] {
  const fitting = steps.filter((stepMs) => stepMs <= Math.max(QUARTER_MS, 2 * (until - since)));
  return fitting.flatMap((stepMs, place) => {
    const [start, end, larger] = [nearest(since, stepMs), nearest(until, stepMs), fitting[place - 1]];
    if (larger === undefined) return between(start, end, stepMs);
    return [...between(start, nearest(since, larger), stepMs), ...between(nearest(until, larger), end, stepMs)];
  });
}
