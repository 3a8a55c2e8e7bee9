#!/usr/bin/env node
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

if (major < 22 || (major === 22 && minor < 13)) {
  process.stderr.write(
    `porthole-extension needs Node 22.13 or later. This is Node ${process.versions.node}.\n`,
  );
  process.exitCode = 1;
} else {
  await import('../dist/cli.js');
}
