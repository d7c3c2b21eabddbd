/** Whether an argument may be repeated in a message: a link or a key holds a secret. */
export const isQuotable = (argument: string): boolean =>
  !/^[\w-]{2,}:\/\/|secret=|^[A-Z2-7]{16,}=*$/i.test(argument);
