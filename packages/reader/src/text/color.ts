const COLOR = /\x1b\[[\d;:]*m/g;

export const withoutColor = (text: string): string =>
  text.includes('\x1b') ? text.replace(COLOR, '') : text;
