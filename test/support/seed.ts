import fc from 'fast-check';

// Every property test is repeatable; SEED=n explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1401) });
