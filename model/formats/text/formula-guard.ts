// A spreadsheet would run text that starts with = + - or @ as a formula. An apostrophe in front prevents it.

export function guarded(text: string): string {
  return /^'*[=+\-@]/.test(text) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return /^'+[=+\-@]/.test(text) ? text.slice(1) : text;
}
