// What is kept between visits. Storage may be refused or full, and then a value lasts only as long as the page.

const prefix = "f2dot.";
const unsaved = new Map<string, string>();

export function recall(key: string): string {
  try {
    return unsaved.get(key) ?? localStorage.getItem(prefix + key) ?? "";
  } catch {
    return "";
  }
}

/** An empty value removes the key. False if the value will not outlast the page. */
export function keep(key: string, value: string): boolean {
  try {
    if (value === "") localStorage.removeItem(prefix + key);
    else localStorage.setItem(prefix + key, value);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, value);
    return false;
  }
}

export function keys(): string[] {
  try {
    const stored = Object.keys(localStorage).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
    return [...new Set([...stored, ...unsaved.keys()])];
  } catch {
    return [...unsaved.keys()];
  }
}

/** Calls `listener` with each key that another tab writes. */
export function onForeignWrite(listener: (key: string) => void): void {
  addEventListener("storage", ({ key }) => {
    if (key?.startsWith(prefix)) listener(key.slice(prefix.length));
  });
}
