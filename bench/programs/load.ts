// The time to load a logger: node load.js <pino | emojilog> <import | require>
import { createRequire } from 'node:module';

const [kind, way] = process.argv.slice(2);
const load = way === 'require' ? createRequire(import.meta.url) : (name: string) => import(name);
const start = performance.now();
await Promise.all((kind === 'pino' ? ['pino'] : ['emojilog', 'emojilog/format/json']).map(load));
const ms = performance.now() - start;
console.error(JSON.stringify({ ms }));
