export { estimate } from './estimate';
export { findTheError } from './find-the-error';
export { whichIsLarger } from './which-is-larger';
