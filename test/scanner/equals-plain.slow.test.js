// The same tests, with more seeds.
process.env.FUZZ ??= '2,16';
await import('./equals-plain.test.js');
