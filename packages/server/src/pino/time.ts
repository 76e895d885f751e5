function isoTimeNano(): string {
  const now = performance.timeOrigin + performance.now();
  const belowMs = String(Math.floor((now % 1) * 1e6)).padStart(6, '0');
  return `,"time":"${new Date(now).toISOString().slice(0, -1)}${belowMs}Z"`;
}

/** Each gives the part of a line that follows the level. */
export const stdTimeFunctions = {
  epochTime: (): string => `,"time":${Date.now()}`,
  unixTime: (): string => `,"time":${Math.round(Date.now() / 1000)}`,
  nullTime: (): string => '',
  isoTime: (): string => `,"time":"${new Date(Date.now()).toISOString()}"`,
  isoTimeNano,
};
