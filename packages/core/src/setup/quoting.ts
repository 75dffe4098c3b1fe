export type Shell = 'posix' | 'powershell';

export function quotePosix(value: string): string {
  return `'${value.replaceAll("'", "'\\''")}'`;
}

/** PowerShell also ends a string at a typographic single quote. */
export function quotePowerShell(value: string): string {
  return `'${value.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

/** A TOML string is a JSON one, except that DEL must be escaped too. */
export function quoteToml(value: string): string {
  return JSON.stringify(value).replaceAll('\x7f', '\\u007f');
}

export function setVariables(variables: Record<string, string>, shell: Shell): string {
  return Object.entries(variables)
    .map(([name, value]) =>
      shell === 'posix' ? `export ${name}=${quotePosix(value)}` : `$env:${name} = ${quotePowerShell(value)}`,
    )
    .join('\n');
}
