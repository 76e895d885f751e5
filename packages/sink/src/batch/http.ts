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
      // Only these can be the fault of one entry.
      divisible: [400, 413, 422].includes(status),
      retryAfter: wait > 0 ? wait : undefined,
    },
  );
}
