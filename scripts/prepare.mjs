// npm runs this when it installs the repository from a git URL, and then packs what `files` names.
// pnpm runs it too, in the very install that a build starts, so under pnpm it does nothing.
if (process.env.npm_execpath?.endsWith('npm-cli.js') && !process.env.PORTHOLE_INSTALLING) {
  process.argv[2] = 'build';
  void import('./run.mjs');
}
