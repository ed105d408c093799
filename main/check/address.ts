/** What is wrong with the form of a web address, if anything. Nothing is looked up. */
export function addressFault(url: string, base?: string): string | undefined {
  if (url.trim() === '') return 'is empty';
  if (/[\s\p{Cc}]/u.test(url)) return 'holds a space or a control character';
  const scheme = /^([a-z][a-z\d+.-]+):/i.exec(url)?.[1]?.toLowerCase();
  if (!scheme)
    return base && URL.canParse(url, base) ? undefined : 'has no scheme such as https://';
  if (/%(?![\da-f]{2})/i.test(url)) return 'has a % that starts no escape';
  if (scheme === 'mailto')
    return /^mailto:(\?.+|[^@?]+(@|%40)[^@?.]+\.[^?]+(\?.*)?)$/i.test(url)
      ? undefined
      : 'names no mailbox';
  if (['http', 'https', 'ftp'].includes(scheme)) {
    if (!/^\w+:\/\/[^/]/.test(url) || !URL.canParse(url)) return 'has no valid host after //';
    const { hostname } = new URL(url);
    return /^(\[.*\]|[\w-]+(\.[\w-]+)*\.?)$/.test(hostname) && !/^https?$/.test(hostname)
      ? undefined
      : 'has no valid host after //';
  }
  const isTypo = /^(h+t*p+s*|h+t+s*|t+ps?|hptt|htpt)$/.test(scheme) || scheme.startsWith('www.');
  return isTypo ? `has the unknown scheme ${scheme}` : undefined;
}
