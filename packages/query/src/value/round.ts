/** The largest number of so many digits that is not above this one. */
export function roundedDown(number: number, digits: number): number {
  const step = 10 ** (Math.floor(Math.log10(Math.abs(number) || 1)) + 1 - digits);
  return Number((Math.floor(number / step) * step).toPrecision(digits));
}
