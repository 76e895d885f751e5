// Stands for value/node-summary.ts in a bundle for browsers, which have none of those objects.

export function summarizeNodeObject(): undefined {}
