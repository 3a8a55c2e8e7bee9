// Every npm script enters here, before anything is installed. This file must parse on an old Node.
if (Number(process.versions.node.split('.')[0]) < 20) {
  console.error(
    `Porthole needs Node 20 or later, and this is Node ${process.versions.node}. ` +
      'Install a newer one from https://nodejs.org and try again.',
  );
  process.exit(1);
}

void import('./workspace/main.mjs').then((module) => module.main(process.argv.slice(2)));
