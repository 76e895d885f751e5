// All that readable-stream uses of `process`. The build puts this in its place.

export function nextTick<Args extends unknown[]>(
  task: (...args: Args) => void,
  ...args: Args
): void {
  queueMicrotask(() => task(...args));
}
