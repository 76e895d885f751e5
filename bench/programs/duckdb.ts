// The question that the viewer is asked too: node duckdb.js <file>
import { DuckDBInstance } from '@duckdb/node-api';

const database = await (await DuckDBInstance.create()).connect();
const answer = await database.runAndReadAll(
  'select route, count(*) as count, quantile_disc(responseTime, 0.95) as p95 from read_ndjson($1) group by route',
  [process.argv[2] as string],
);
for (const row of answer.getRowObjectsJson()) console.log(JSON.stringify(row));
