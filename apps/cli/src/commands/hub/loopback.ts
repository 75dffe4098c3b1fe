/** Whether an address leads only to the machine that it is opened on. */
export function isLoopback(url: string): boolean {
  return /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/.test(url);
}
