import { inline } from '../value/inline.js';
import { report } from './report.js';

const CHANGES_BEFORE_NOTICE = 3;
const changes = new WeakMap<object, number>();

/** A child is shared, so one that gets each request's data would show one request another's. */
export function noticeSharing(
  child: { ns: string; data?: object } | undefined,
  data: object | undefined,
): void {
  if (!child?.data || !data) return;
  const count = changes.get(child) ?? 0;
  if (count === CHANGES_BEFORE_NOTICE || inline(child.data) === inline(data)) return;
  changes.set(child, count + 1);
  if (count + 1 < CHANGES_BEFORE_NOTICE) return;
  report(
    `the data of the shared logger "${child.ns}" keeps being replaced: for a request's data, use child(name).with(data)`,
  );
}
