// node burst.js <count>: logs to stdout without ever yielding, then prints its peak memory in kB.
import logger from 'emojilog';
import JsonFormat from 'emojilog/format/json';

logger.pipe(new JsonFormat()).pipe(process.stdout);
const log = logger('soak');
for (let i = 0, count = Number(process.argv[2]); i < count; i++) log.ok('entry', { i });
console.error(process.resourceUsage().maxRSS);
