export function baseNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** Where a path leads from the folder of the file `from`. Both use forward slashes. */
export function pathBeside(from: string, path: string): string {
  const steps = from.split('/').slice(0, -1);
  for (const step of path.split('/'))
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  return steps.join('/');
}

/** As `pathBeside`, but a path may lead out of the folder that `from` is counted from, and an absolute one stays. */
export function pathFrom(from: string, path: string): string {
  const plain = path.replaceAll('\\', '/');
  if (/^(\/|[a-z][\w+.-]*:)/i.test(plain)) return plain;
  const steps: string[] = [];
  for (const step of [...from.split('/').slice(0, -1), ...plain.split('/')])
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  return (from.startsWith('/') ? '/' : '') + steps.join('/');
}

/** Of the files with the same bare name as `path`, the last of those that share the most folders with it. */
export function nearestTo<File extends { readonly name: string }>(
  path: string,
  files: readonly File[],
): File | undefined {
  const stepsOf = (text: string): string[] => text.normalize().toLowerCase().split(/[/\\]/).reverse();
  const wanted = stepsOf(path);
  let nearest: File | undefined;
  let most = 1;
  for (const file of files) {
    const steps = stepsOf(file.name);
    const differing = steps.findIndex((step, k) => step !== wanted[k]);
    const shared = differing < 0 ? steps.length + 0.5 : differing;
    if (shared >= most) [nearest, most] = [file, shared];
  }
  return nearest;
}

function splitName(path: string): [stem: string, extension: string] {
  const name = baseNameOf(path);
  const dot = name.lastIndexOf('.');
  return dot > 0 ? [name.slice(0, dot), name.slice(dot + 1)] : [name, ''];
}

export function stemOf(path: string): string {
  return splitName(path)[0];
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return splitName(path)[1].toLowerCase();
}

/** Sixty characters of any script fit the 255 bytes that file systems allow, with room for an ending. */
const LONGEST_STEM = 60;

/** A name that Windows, macOS and Linux all accept, and that cannot leave its folder. */
export function safeFileName(name: string): string {
  const plain = [...name.toWellFormed().replace(/[<>:"/\\|?*\p{Cc}]/gu, '-')]
    .slice(0, LONGEST_STEM)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i.test(plain)
    ? `_${plain}`
    : plain || 'Untitled';
}

/** "keep.tmx" and "Storey 2" give "keep-storey-2.tmx". */
export function nameOfPart(name: string, part: string): string {
  return `${stemOf(name)}-${safeFileName(part).toLowerCase().replaceAll(' ', '-')}.${extensionOf(name)}`;
}
