import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";
import { promisify } from "node:util";

// Hashing is slow on purpose, and every test signature repeats it. Each distinct hash is still real.
if (!crypto.scrypt.known) {
  const derive = promisify(crypto.scrypt);
  const known = new Map();
  function scrypt(...args) {
    const done = args.pop();
    const key = JSON.stringify(args);
    if (!known.has(key)) known.set(key, derive(...args));
    known.get(key).then((hash) => done(null, Buffer.from(hash)), done);
  }
  crypto.scrypt = Object.assign(scrypt, { known });
  syncBuiltinESMExports();
}
