// What a group keeps of one field, for all measures of that field.

import { type Distinct, mergeDistinct, newDistinct } from '../fold/distinct.js';
import { addQuantile, mergeQuantiles, newQuantiles, type Quantiles } from '../fold/quantiles.js';

/** What the measures of a field need. */
export interface Needs {
  numbers: boolean;
  quantiles: boolean;
  distinct: boolean;
}

export interface Summary {
  count: number;
  min: number;
  max: number;
  sum: number;
  /** What rounding has taken from the sum. */
  lost: number;
  quantiles: Quantiles | undefined;
  distinct: Distinct | undefined;
}

export const newSummary = (needs: Needs): Summary => ({
  count: 0,
  min: Infinity,
  max: -Infinity,
  sum: 0,
  lost: 0,
  quantiles: needs.quantiles ? newQuantiles() : undefined,
  distinct: needs.distinct ? newDistinct() : undefined,
});

/** Neumaier's summation. */
function addToSum(summary: Summary, number: number): void {
  const before = summary.sum;
  const sum = before + number;
  summary.lost +=
    Math.abs(before) >= Math.abs(number) ? before - sum + number : number - sum + before;
  summary.sum = sum;
}

export function addNumber(summary: Summary, number: number): void {
  summary.count++;
  if (number < summary.min) summary.min = number;
  if (number > summary.max) summary.max = number;
  addToSum(summary, number);
  if (summary.quantiles) addQuantile(summary.quantiles, number);
}

/** The later one stays as it is. `factor` turns its unit into that of the earlier one. */
export function mergeSummaries(earlier: Summary, later: Summary, factor = 1): void {
  earlier.count += later.count;
  earlier.min = Math.min(earlier.min, later.min * factor);
  earlier.max = Math.max(earlier.max, later.max * factor);
  addToSum(earlier, later.sum * factor);
  earlier.lost += later.lost * factor;
  if (earlier.quantiles && later.quantiles)
    mergeQuantiles(earlier.quantiles, later.quantiles, factor);
  if (earlier.distinct && later.distinct) mergeDistinct(earlier.distinct, later.distinct);
}
