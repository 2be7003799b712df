// What the editor needs to know of a program that may not parse yet.

/** The same text, with strings as quotes and comments as spaces. Every offset stays as it is. */
export function bare(text: string): string {
  return text.replace(/"(\\.|[^"\\\n])*"?|\/\/.*|\/\*[^]*?(\*\/|$)/g, (part) => part.replace(/[^\n]/g, part.startsWith('"') ? '"' : " "));
}

/** The offsets of the brackets that are still open at the end of a bare text, from the outermost. */
export function openBrackets(text: string): number[] {
  const open: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[[({})\]]/g)) {
    if ("[({".includes(bracket)) open.push(index);
    else open.pop();
  }
  return open;
}

export const closerOf = (opener = ""): string => "])}".charAt("[({".indexOf(opener));
