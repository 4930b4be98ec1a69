// Lists of records, in memory that is never freed.
import { allocate } from "../../../base/assembly/heap";

@inline
export function addressOf<T>(record: T): usize {
  return changetype<usize>(record);
}

/** Whether a field that may be empty holds a record. */
@inline
export function exists<T>(record: T): bool {
  return addressOf(record) != 0;
}

/** Its items follow its length in memory. */
@unmanaged
export class List<T> {
  length: i32;

  @inline
  at(index: i32): T {
    return load<T>(addressOf(this) + (index << 2), 4);
  }

  @inline
  put(index: i32, item: T): void {
    store<T>(addressOf(this) + (index << 2), item, 4);
  }

  @inline
  push(item: T): void {
    this.put(this.length++, item);
  }
}

export function newList<T>(mostItems: i32): List<T> {
  return changetype<List<T>>(allocate(4 * (1 + mostItems)));
}
