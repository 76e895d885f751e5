export { find } from './find';
export { print } from './print';
export { scan } from './scan';
