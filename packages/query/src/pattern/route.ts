// Nearly every URL in a log is different, through its ids and its query. Their routes are not.

const PATH = /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#\s]*|(?=\/))([^?#\s]*)(?:[?#]\S*)?$/i;
const EXTENSION = /\.[a-z][a-z\d]{0,4}$/i;
const IS_ID = new RegExp(
  [
    /^[\d.,:-]*\d$/, // a number, a date or an address
    /\d{3}/, // with a long number in it, unlike `v2` or `oauth2`
    /[-_]\d+$/, // `order-17`
    /^(?=.{8}).*\d\D+\d/, // a UUID, a hash or a token
    /^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])[\w-]{10,}$/, // a token with only one number in it
    /^[a-f\d]{8,}$/,
    /.(?:@|%40)./, // an e-mail address
  ]
    .map(({ source }) => source)
    .join('|'),
);
/** Names that have digits as an id has. */
const IS_NAME = /^(?:v\d+(?:\.\d+|(?:alpha|beta)\d+)?|sha\d+|x509|[hx]26\d|utf-8)$/i;
const LONGEST_SEGMENT = 200;

function withoutId(segment: string): string {
  if (!/[\d@]|^[a-f]{8}/.test(segment) || IS_NAME.test(segment)) return segment;
  const extension = segment.includes('@') ? '' : (EXTENSION.exec(segment)?.[0] ?? '');
  const stem = segment.slice(0, segment.length - extension.length);
  return stem.length > LONGEST_SEGMENT || IS_ID.test(stem) ? `:id${extension}` : segment;
}

/** `/users/:id/orders` for `https://shop.example/users/7/orders?page=2`; `undefined` for what is no URL. */
export function routeOf(url: unknown): string | undefined {
  const path = typeof url === 'string' ? PATH.exec(url)?.[1] : undefined;
  return path === undefined ? undefined : path.split('/').map(withoutId).join('/') || '/';
}
