// Secrets that are known by their look alone. To add one, add a row.

export interface Shape {
  issuer: string;
  /** How it starts, at the start of a word. */
  prefixes: string[];
  /** What must follow. It has to be sticky, and of bounded length; the mask goes on to the word's end. */
  start: RegExp;
  /** The prefix is an address, which stays. */
  isAddress?: true;
  /** It may have `+`, `/` and `=` in it. */
  isBase64?: true;
}

/** Long enough for a key, and with a digit or a capital, which a slug such as `sk-learn-model` lacks. */
const RANDOM = /(?=[\w-]{0,40}[A-Z\d])[\w-]{20}/y;

export const SHAPES: Shape[] = [
  { issuer: 'JWT', prefixes: ['eyJ'], start: /[\w-]{4,2000}\.[\w-]{2}/y },
  { issuer: 'AWS', prefixes: ['AKIA', 'ASIA', 'ABIA', 'ACCA'], start: /[A-Z\d]{16}\b/y },
  {
    issuer: 'GitHub',
    prefixes: ['ghp_', 'gho_', 'ghu_', 'ghs_', 'ghr_', 'github_pat_'],
    start: /\w{20}/y,
  },
  {
    issuer: 'GitLab',
    prefixes: 'glpat gldt glrt glrtr glptt gloas glcbt glft glagent glimt glsoat glffct glwt'
      .split(' ')
      .map((name) => `${name}-`),
    start: /[\w-]{20}/y,
  },
  {
    issuer: 'Slack',
    prefixes: ['xoxb-', 'xoxp-', 'xoxa-', 'xoxr-', 'xoxs-', 'xoxe-', 'xoxe.', 'xapp-'],
    start: /[\w-]{10}/y,
  },
  {
    issuer: 'Slack',
    prefixes: [
      'hooks.slack.com/services/',
      'hooks.slack.com/workflows/',
      'hooks.slack.com/triggers/',
    ],
    start: /[\w/]{10}/y,
    isAddress: true,
  },
  {
    issuer: 'Discord',
    prefixes: ['discord', 'discordapp'].flatMap((site) =>
      ['', 'v6/', 'v7/', 'v8/', 'v9/', 'v10/'].map(
        (version) => `${site}.com/api/${version}webhooks/`,
      ),
    ),
    start: /\d{1,30}\/\w/y,
    isAddress: true,
  },
  {
    issuer: 'Telegram',
    prefixes: ['api.telegram.org/bot', 'api.telegram.org/file/bot'],
    start: /\d{1,30}:\w/y,
    isAddress: true,
  },
  {
    issuer: 'Stripe',
    prefixes: ['sk_live_', 'sk_test_', 'rk_live_', 'rk_test_'],
    start: /[A-Za-z\d]{10}/y,
  },
  { issuer: 'Stripe, Svix', prefixes: ['whsec_'], start: /[A-Za-z\d+/]{10}/y, isBase64: true },
  { issuer: 'OpenAI', prefixes: ['sk-proj-', 'sk-svcacct-', 'sk-admin-'], start: /[\w-]{20}/y },
  { issuer: 'Anthropic', prefixes: ['sk-ant-'], start: /[\w-]{20}/y },
  { issuer: 'OpenAI', prefixes: ['sk-'], start: /[A-Za-z\d]{32}|(?=[\w-]{0,40}[A-Z])[\w-]{20}/y },
  { issuer: 'Google', prefixes: ['AIza', 'GOCSPX-', 'ya29.'], start: /[\w.-]{20}/y },
  { issuer: 'npm', prefixes: ['npm_'], start: /[A-Za-z\d]{30}/y },
  { issuer: 'PyPI', prefixes: ['pypi-'], start: /AgE[\w-]{20}/y },
  { issuer: 'SendGrid', prefixes: ['SG.'], start: /[\w-]{20,24}\.[\w-]{20}/y },
  { issuer: 'Hugging Face', prefixes: ['hf_'], start: /[A-Za-z\d]{30}/y },
  { issuer: 'Docker', prefixes: ['dckr_pat_'], start: RANDOM },
  { issuer: 'DigitalOcean', prefixes: ['dop_v1_', 'doo_v1_', 'dor_v1_'], start: RANDOM },
  { issuer: 'Shopify', prefixes: ['shpat_', 'shpss_', 'shpca_', 'shppa_'], start: RANDOM },
  { issuer: 'Vault', prefixes: ['hvs.', 'hvb.'], start: RANDOM },
];

/** Each card network's first digits, with the lengths that it issues. */
export const CARD_NETWORKS: [start: RegExp, lengths: number[]][] = [
  [/^4/, [13, 16, 19]],
  [/^(5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, [16]],
  [/^3[47]/, [15]],
  [/^(30[0-5]|3[689])/, [14, 16]],
  [/^(6011|64[4-9]|65|62|35(2[89]|[3-8])|220[0-4]|50(18|20|38)|5893|6304|6759|676[1-3])/, [16, 19]],
];

/** Commands that take a password after a one-letter flag. */
export const PASSWORD_FLAGS = new Map([
  ['mysql', '-p'],
  ['mysqldump', '-p'],
  ['mariadb', '-p'],
  ['mongosh', '-p'],
  ['sshpass', '-p'],
  ['docker login', '-p'],
  ['redis-cli', '-a'],
]);
