// jstat ships no types. These are the functions that we use.
declare module 'jstat' {
  const jStat: {
    normal: Record<'inv' | 'cdf', (value: number, mean: number, deviation: number) => number>;
    studentt: { inv(probability: number, degreesOfFreedom: number): number };
    gamma: { inv(probability: number, shape: number, scale: number): number };
  };
  export default jStat;
}
