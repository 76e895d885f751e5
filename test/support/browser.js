import { chromium } from 'playwright-core';

const OFFLINE = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const launch = (executablePath) => chromium.launch({ executablePath, args: OFFLINE });
