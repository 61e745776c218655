export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** The geometric mean of the ratios of pairs that were measured together, and the margin of its 95% interval. */
export function pairedRatio(ours, theirs) {
  const logs = ours.map((value, round) => Math.log(value / theirs[round]));
  const centre = mean(logs);
  const variance = mean(logs.map((log) => (log - centre) ** 2));
  const ratio = Math.exp(centre);
  return { ratio, margin: ratio * 2 * Math.sqrt(variance / (logs.length - 1)) };
}
