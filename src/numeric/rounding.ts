/** Two numbers this close, relative to their size, differ only by floating-point noise. */
export const NOISE = 1e-12;

function isNoise(value: number, whole: number): boolean {
  return Math.abs(value - whole) <= NOISE * Math.abs(value);
}

/** Rounds up, forgiving noise: 2.1 / 0.3 is 7, although `Math.ceil` says 8. */
export function roundUp(value: number): number {
  const above = Math.ceil(value);
  return above - value > 0.5 && isNoise(value, above - 1) ? above - 1 : above;
}

/** Rounds down, forgiving noise: 0.3 / 0.1 is 3, although `Math.floor` says 2. */
export function roundDown(value: number): number {
  const nearest = Math.round(value);
  return isNoise(value, nearest) ? nearest : Math.floor(value);
}
