export { find } from './find';
export { next } from './next';
export { print } from './print';
