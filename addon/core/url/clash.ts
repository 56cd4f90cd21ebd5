export function clashReason(
  name: string,
  holder: string,
  rival: string,
): string {
  return `the URL param "${name}" is claimed by both ${holder} and ${rival}`;
}
