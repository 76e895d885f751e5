export const MASK = '·····';
