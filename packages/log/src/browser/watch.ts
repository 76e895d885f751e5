// Stands for output/watch.ts in a bundle for browsers, where no process ends.

export function watchOutlet(): void {}
