const { TUMBLER_FUZZ_FACTOR = '1', TUMBLER_FUZZ_SEED } = process.env;

/** Settings for a property test: quick and repeatable, unless `npm run fuzz` asks for more. */
export const runs = (seed, count = 100) => ({
  seed: Number(TUMBLER_FUZZ_SEED ?? seed),
  numRuns: count * Number(TUMBLER_FUZZ_FACTOR),
});
