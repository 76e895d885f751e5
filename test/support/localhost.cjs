// Some machines have no entry for `localhost`, which other packages' tests connect to.
const dns = require('node:dns');

const { lookup } = dns;
dns.lookup = (name, ...rest) => lookup(name === 'localhost' ? '127.0.0.1' : name, ...rest);
