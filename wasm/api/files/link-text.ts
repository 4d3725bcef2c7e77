/** Whether a text is a share link, and not the content or the name of a file. */
export const isLink = (text: string): boolean => /^\s*[^\s"]*#v\d+\./.test(text.slice(0, 4096));
