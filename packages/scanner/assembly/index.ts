export { countLinesWithoutDisguise, find } from './find';
export { beginColumn, gather } from './gather';
export { simpleNumberAt } from './number';
export { print } from './print';
export { scan } from './scan';
