export { match } from './match';
export { print } from './print';
