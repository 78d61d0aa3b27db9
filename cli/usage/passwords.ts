/** The user and password of a URL, the password of `user:password@host`, and a password in a query. */
const PASSWORDS = [/:\/\/(.+@)/s, /:(?![\\/])(.+@)/s, /[?&]password=(.+)/is];

/** Takes out of a message any password that the command line holds, since a message may repeat a mistyped word. */
export function withoutPasswords(message: string, args: readonly string[]): string {
  const secrets = args.flatMap((word) => PASSWORDS.flatMap((form) => form.exec(word)?.[1] ?? []));
  return secrets.reduce(
    (text, secret) => text.replaceAll(secret, secret.endsWith('@') ? '***@' : '***'),
    message,
  );
}
