// Installs and builds whatever is missing or out of date. It needs nothing but Node.js and npm.
import { run } from "./run.mjs";
import { isFresh } from "./stamps.mjs";

// Standard output is kept for the results of the command that follows.
const quiet = { stdio: ["ignore", 2, 2] };

if (!isFresh("node_modules/.lotline-installed")) run("npm", ["ci", "--include=dev"], quiet);
if (!isFresh("dist/.built")) run("node", ["scripts/build.mjs"], quiet);
