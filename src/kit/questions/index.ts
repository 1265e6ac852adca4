// All that a topic's practice is written with.

export { asking, resultAt, resultIn } from './ask';
export { line } from './lines/line';
export type { Draft, Topic, WorkingLine } from './question';
export type { Random } from './random';
export { estimate } from './shapes/estimate';
export { findTheError } from './shapes/find-the-error';
export { type Side, whichIsLarger } from './shapes/which-is-larger';
export { compounded, dollars, percent, span } from './wording';
export { textOf, valueOf, work } from './work';
