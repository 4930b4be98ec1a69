// Finds the instance files among some paths, and gives them distinct names.
import { basename, join, resolve, sep } from "node:path";
import { isFolder, listFolder } from "../../base/system/files.ts";
import { plainField } from "../../base/text/csv.ts";
import { InputError, NotAnInstanceError, quotePath } from "../../base/text/errors.ts";

const COMPANION_FILE =
  /^(\.|(readme|licen[cs]e|copying|changelog)\b|checksums\.csv$)|\.(md|sol|tour|pdf|zip|tar|tgz|png|svg|html?)(\.gz)?$/i;
/** What `broute get` writes beside a set's files. */
const SET_NOTE = /^README-.+\.md$/;
/** A file so named was meant as an instance, however little of one is left in it. */
const INSTANCE_FILE = /\.(a?tsp|vrp|vrptw)(\.gz)?$/i;

/** Whether a file's name shows that it is no instance. */
export function isCompanionFile(path: string): boolean {
  return COMPANION_FILE.test(basename(path));
}

/** Whether a file in a folder may be passed over for this error. */
export function isOtherKindOfFile(path: string, error: InputError): boolean {
  return error instanceof NotAnInstanceError && !INSTANCE_FILE.test(path);
}

/** Has `load` read each file, and each in a folder that is not plainly something else. */
export function* loadEach<File>(
  paths: readonly string[],
  load: (path: string) => File,
  { wantsBestKnown, onNote }: { wantsBestKnown?: boolean; onNote(note: string): void },
): Generator<{ name: string; path: string; file: File }> {
  const files = new Map<string, { path: string; folder?: string }>();
  const skip = (path: string, why: string): void => onNote(`Skipping ${quotePath(path)}: ${why}`);
  for (const path of paths) {
    if (!isFolder(path)) files.set(resolve(path), { path });
    for (const name of isFolder(path) ? listFolder(path) : []) {
      const inner = join(path, name);
      if (SET_NOTE.test(name) || (wantsBestKnown && /\.sol(\.gz)?$/i.test(name))) continue;
      if (isCompanionFile(name)) skip(inner, "it is not an instance file");
      else if (isFolder(inner)) skip(inner, "it is a folder");
      else if (!files.has(resolve(inner))) files.set(resolve(inner), { path: inner, folder: path });
    }
  }

  const names = distinctNames([...files.keys()]);
  let found = 0;
  for (const [index, { path, folder }] of [...files.values()].entries()) {
    let file: File;
    try {
      file = load(path);
    } catch (error) {
      if (!folder || !(error instanceof InputError) || !isOtherKindOfFile(path, error)) throw error;
      skip(path, error.message.slice(`Cannot read ${quotePath(path)}: `.length));
      continue;
    }
    found++;
    yield { name: names[index], path, file };
  }
  if (found === 0) throw new InputError(`Found no instance in ${paths.map(quotePath).join(", ")}`);
}

/** Base names, with as many parent folders in front as it takes to tell them apart. */
function distinctNames(paths: readonly string[]): string[] {
  const tail = (path: string, depth: number): string =>
    plainField(path.split(sep).slice(-depth).join("/"));
  const namesakes = Map.groupBy(paths, (path) => plainField(basename(path)));
  const taken = new Set<string>();
  return paths.map((path) => {
    const rivals = namesakes.get(tail(path, 1))!.filter((other) => other !== path);
    const depths = path.split(sep).map((_, i) => i + 1);
    const depth = depths.find((d) => rivals.every((other) => tail(other, d) !== tail(path, d))) ??
      1;
    let name = tail(path, depth) || "unnamed";
    for (let copy = 2; taken.has(name); copy++) name = `${tail(path, depth)} (${copy})`;
    taken.add(name);
    return name;
  });
}
