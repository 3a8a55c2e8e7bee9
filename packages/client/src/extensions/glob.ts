/** `*` is any text and `?` any character, in either case. Without a regular expression, which could backtrack for minutes. */
export function matchesGlob(glob: string, text: string): boolean {
  // Names have no folders, so a pattern written for files means the same without them.
  const pattern = glob.trim().replaceAll('**/', '').toLowerCase();
  const name = text.toLowerCase();
  let [at, inName, star, resume] = [0, 0, -1, 0];
  while (inName < name.length) {
    if (pattern[at] === '*') [star, resume, at] = [at, inName, at + 1];
    else if (pattern[at] === '?' || pattern[at] === name[inName])
      [at, inName] = [at + 1, inName + 1];
    else if (star < 0) return false;
    else [at, inName, resume] = [star + 1, resume + 1, resume + 1];
  }
  return /^\**$/.test(pattern.slice(at));
}
