import { randomUUID } from "node:crypto";
import {
  accessSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

/** A name for something that this process has open already, such as /dev/stdout leads to. */
const DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);

/** Writes where `path` leads. A failure leaves an old file whole, and a link stays a link. */
export function writeFile(path: string, content: string | Uint8Array): void {
  // This also refuses a loop of links.
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = followLinks(path);
  const descriptor = DESCRIPTOR.exec(target)?.[1];
  if (descriptor === "1") {
    process.stdout.write(content);
  } else if (descriptor !== undefined && existing?.isFile()) {
    // Opening it again would empty a file that the shell opened for appending.
    writeFileSync(Number(descriptor), content);
  } else if (existing && !existing.isFile()) {
    writeFileSync(path, content);
  } else {
    replace(target, content, existing?.mode);
  }
}

/** Throws what `writeFile` would, as far as that can be known without writing. */
export function checkWritable(path: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || path.endsWith(sep)) throw new Error("it is a folder");
  // A rename would replace a read-only file without asking.
  if (isPlainFile(path)) accessSync(path, constants.W_OK);
  if (isPlainFile(path) || !existing) accessSync(dirname(followLinks(path)), constants.W_OK);
}

/** There is a file at `path` that `writeFile` would replace. */
export function isPlainFile(path: string): boolean {
  const existing = statSync(path, { throwIfNoEntry: false });
  return existing?.isFile() === true && !DESCRIPTOR.test(followLinks(path));
}

/** Unlike `realpath`, this also follows a link to a file that is yet to be made. */
function followLinks(path: string): string {
  const real = join(realpathSync.native(dirname(path)), basename(path));
  if (DESCRIPTOR.test(real) || !lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) {
    return real;
  }
  const next = readlinkSync(real);
  return followLinks(isAbsolute(next) ? next : dirname(real) + sep + next);
}

function replace(target: string, content: string | Uint8Array, mode?: number): void {
  const temporary = join(dirname(target), `.firefly-${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, content, { mode, flush: true });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
