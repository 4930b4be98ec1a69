import { join } from "node:path";
import { accessing } from "./files.ts";

/** Takes a folder's lock, which the system releases however this process ends. */
export function lockFolder(folder: string): Disposable | undefined {
  const path = join(folder, ".lock");
  const file = accessing("write", folder, () => Deno.openSync(path, { write: true, create: true }));
  let isLocked = false;
  try {
    isLocked = accessing("write", path, () => file.tryLockSync(true));
    return isLocked ? file : undefined;
  } finally {
    if (!isLocked) file.close();
  }
}
