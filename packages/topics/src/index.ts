/** Every topic with its emoji. */
export const topics = {
  ok: '✅',
  warn: '⚠️',
  error: '🚨',
  issue: '🐛',
  ignore: '🙈',
  input: '🔺',
  output: '🔻',
  send: '📤',
  receive: '📥',
  fetch: '📡',
  finish: '🏁',
  launch: '🚀',
  terminate: '⛔️',
  spawn: '✨',
  broadcast: '📣',
  disk: '💾',
  timing: '⏱',
  money: '💰',
  numbers: '🔢',
  wtf: '👻',
} as const;

/** The six levels, from the least severe to the most, each with the topic that its entries get. */
export const levelTopics = {
  trace: 'ignore',
  debug: 'ignore',
  info: 'ok',
  warn: 'warn',
  error: 'error',
  fatal: 'error',
} as const;

export type Topic = keyof typeof topics;
export type Level = keyof typeof levelTopics;

const OTHER_NAMES: Record<Level, string> = {
  trace: 'silly finest',
  debug: 'verbose fine',
  info: 'information informational notice http',
  warn: 'warning',
  error: 'err severe dpanic',
  fatal: 'crit critical alert emerg emergency panic',
};

const LEVEL_BY_NAME = new Map<string, Level>();
for (const [level, names] of Object.entries(OTHER_NAMES)) {
  for (const name of `${level} ${names}`.split(' ')) LEVEL_BY_NAME.set(name, level as Level);
}

/** The level that a name stands for, in any letter case: `'WARNING'` gives `'warn'`. */
export function toLevel(name: unknown): Level | undefined {
  return typeof name === 'string' ? LEVEL_BY_NAME.get(name.toLowerCase()) : undefined;
}

/** An entry's level, or else the level that its topic implies. */
export function severity({ topic, level }: { topic?: string; level?: string }): Level {
  const own = level !== undefined && toLevel(level);
  if (own) return own;
  if (topic === 'error' || topic === 'wtf') return 'error';
  if (topic === 'warn' || topic === 'issue') return 'warn';
  return topic === 'ignore' ? 'debug' : 'info';
}
