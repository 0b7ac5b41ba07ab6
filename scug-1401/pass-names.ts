/** In the order that they run. Each has its source in autocoder/, and a job has one of the last two. */
export const PASS_NAMES = ['check', 'explain', 'define', 'translate', 'run', 'run-fed'] as const;
export type PassName = (typeof PASS_NAMES)[number];
