/** Text that is safe in an attribute or an element. XML cannot hold most control characters at all. */
export function escapeXml(text: string): string {
  if (/^[\w .:-]*$/.test(text)) return text;
  return text
    .toWellFormed()
    .replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"'\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
