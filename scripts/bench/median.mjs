/** Of an even count, the upper of the middle two, so that it is always a value that was measured. */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
