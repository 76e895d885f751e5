import type { Display } from '@emojilog/runner';

/** Where an answer is shown. Off a terminal, it has any width. */
export interface Screen {
  isTerminal: boolean;
  columns: number;
  color: boolean;
  utc: boolean;
  units: boolean;
}

export function screenOf({ isTerminal, color, layout }: Display): Screen {
  return {
    isTerminal,
    columns: (isTerminal && process.stdout.columns) || Infinity,
    color,
    utc: layout.utc === true,
    units: layout.units !== false,
  };
}
