/** The error for a response that is no success. OTLP names these four statuses as worth a retry. */
export function refusal(
  status: number,
  retryAfter: string | null | undefined,
  detail: string,
): Error {
  const wait = /^\d+$/.test(retryAfter ?? '')
    ? Number(retryAfter) * 1000
    : Date.parse(retryAfter ?? '') - Date.now();
  return Object.assign(
    new Error(`status ${status}${detail && ` (${detail.trim().slice(0, 200)})`}`),
    {
      retryable: [429, 502, 503, 504].includes(status),
      // OTLP forbids sending a refused request again, but one that is too large may go in halves.
      split: status === 413,
      retryAfter: wait > 0 ? wait : undefined,
    },
  );
}
