export type TapeModel = '729-II' | '729-IV' | '7330';
/** Characters an inch. */
export type TapeDensity = 200 | 556;
export const TAPE_DENSITIES: readonly TapeDensity[] = [200, 556];

/** Times are in milliseconds. */
export interface TapeTiming {
  readonly inchesPerSecond: number;
  readonly character: Readonly<Record<TapeDensity, number>>;
  readonly startStop: number;
  readonly backspaceAfterRead: number;
  readonly backspaceAfterWrite: number;
  /** What Skip and Blank Tape adds to the next write. */
  readonly skip: number;
  /** For a full reel. */
  readonly rewind: number;
}

export const TAPE_MODELS: Readonly<Record<TapeModel, TapeTiming>> = {
  '729-II': {
    inchesPerSecond: 75,
    character: { 200: 0.067, 556: 0.024 },
    startStop: 10.8,
    backspaceAfterRead: 46,
    backspaceAfterWrite: 52,
    skip: 47,
    rewind: 72_000,
  },
  '729-IV': {
    inchesPerSecond: 112.5,
    character: { 200: 0.044, 556: 0.016 },
    startStop: 7.3,
    backspaceAfterRead: 33,
    backspaceAfterWrite: 37,
    skip: 27,
    rewind: 54_000,
  },
  // Its start and skip are the time that the gap takes to pass; its backspace is the 729 II's, scaled by speed.
  '7330': {
    inchesPerSecond: 36,
    character: { 200: 0.139, 556: 0.05 },
    startStop: 20.8,
    backspaceAfterRead: 96,
    backspaceAfterWrite: 108,
    skip: 104,
    rewind: 800_000,
  },
};

export const FULL_REEL_FEET = 2400;
/** Only what lies beyond this is rewound at high speed. */
const SLOW_REWIND_INCHES = 400 * 12;

export function rewindTime({ inchesPerSecond, rewind }: TapeTiming, inches: number): number {
  const slow = (length: number): number => (Math.min(length, SLOW_REWIND_INCHES) * 1000) / inchesPerSecond;
  const fastShare = Math.max(0, inches - SLOW_REWIND_INCHES) / (FULL_REEL_FEET * 12 - SLOW_REWIND_INCHES);
  return slow(inches) + fastShare * (rewind - slow(Infinity));
}
