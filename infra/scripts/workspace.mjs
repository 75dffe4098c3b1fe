// What `npm start`, `npm test` and the other scripts run. It needs nothing but Node.js.
// This file keeps to old syntax, so that an old Node.js gets as far as the message.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const isSupported = (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;

if (isSupported) {
  import('./commands.mjs').then(({ runCommand }) => runCommand(process.argv[2], process.argv.slice(3)));
} else {
  console.error(
    `This needs Node.js 20.19+ or 22.12+, and found ${process.versions.node}. Get it from https://nodejs.org.`,
  );
  process.exitCode = 1;
}
