// The question that the viewer is asked too: node duckdb.js <by | summarize | requests> <file>
import { DuckDBInstance } from '@duckdb/node-api';

const database = await (await DuckDBInstance.create()).connect();
const source = `read_ndjson('${process.argv[3].replaceAll("'", "''")}')`;
const QUERIES: Record<string, string> = {
  by: `select route, count(*) as count, quantile_disc(responseTime, 0.95) as p95 from ${source} group by route`,
  summarize: `summarize select * from ${source}`,
  requests: `select route, count(*) as count, quantile_disc(ms, 0.95) as p95
    from (select any_value(route) as route, max(responseTime) as ms from ${source} group by reqId) group by route`,
};
const answer = await database.runAndReadAll(QUERIES[process.argv[2]]);
for (const row of answer.getRowObjectsJson()) console.log(JSON.stringify(row));
