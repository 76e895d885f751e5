// Stands for notices/mask.ts in a bundle for browsers, which the tables of secrets would make half as
// large again. It hides more than needed: all that could be a login, a query, a value or a token.

const SUSPECT = /(?<=:\/\/)[^\s@]{1,500}(?=@)|(?<=[?=]|bearer )\S+|[\w+-]{24,}/gi;

export const maskNotice = (text: string): string => text.replace(SUSPECT, '·····');
