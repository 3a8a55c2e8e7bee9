/** `node:sqlite` needs a flag before 22.13. The `porthole` command checks before it loads anything. */
export function requireNode(): void {
  const version = process.versions.node;
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 13)) return;
  throw new Error(`Porthole needs Node 22.13 or later. This is Node ${version}.`);
}
