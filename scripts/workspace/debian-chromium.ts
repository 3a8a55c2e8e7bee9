import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LAUNCHER = `#!/bin/sh
root=$(dirname "$0")
for folder in "$root"/lib/*-linux-* "$root"/usr/lib/*-linux-* "$root"/usr/lib/*-linux-*/pulseaudio; do
  LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
export LD_LIBRARY_PATH FONTCONFIG_FILE="$root/fonts.conf"
exec "$root/usr/lib/chromium/chromium" "$@"
`;

const FONTS = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">usr/share/fonts</dir>
</fontconfig>`;

const succeeds = (program: string, args: string[]): boolean =>
  spawnSync(program, args, { stdio: 'inherit' }).status === 0;

export const launcherIn = (folder: string): string => join(folder, 'launch');

/** Unpacks Debian's Chromium, and the libraries that the machine lacks. It needs no root, and changes only `folder`. */
export function unpackDebianChromium(folder: string): boolean {
  if (!existsSync('/etc/debian_version')) return false;
  console.log("Unpacking Debian's Chromium instead.");
  const work = `${folder}.partial`;
  const [lists, archives, root] = [join(work, 'lists'), join(work, 'archives'), join(work, 'root')];
  rmSync(work, { recursive: true, force: true });
  for (const path of [lists, archives]) mkdirSync(join(path, 'partial'), { recursive: true });
  const settings = [`Dir::State::Lists=${lists}`, `Dir::Cache=${work}`, 'Debug::NoLocking=1'];
  const apt = (...args: string[]): boolean =>
    succeeds('apt-get', ['-qq', ...settings.flatMap((one) => ['-o', one]), ...args]);
  try {
    const isUnpacked =
      apt('update') &&
      apt(
        'install',
        '--download-only',
        '--no-install-recommends',
        'chromium',
        'fonts-liberation',
      ) &&
      readdirSync(archives)
        .filter((name) => name.endsWith('.deb'))
        .every((name) => succeeds('dpkg-deb', ['--extract', join(archives, name), root]));
    if (!isUnpacked || !existsSync(root)) return false;
    writeFileSync(launcherIn(root), LAUNCHER, { mode: 0o755 });
    writeFileSync(join(root, 'fonts.conf'), FONTS);
    rmSync(folder, { recursive: true, force: true });
    renameSync(root, folder);
    return true;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
