/** The package that Node's resolution puts a path in, and the path of its folder. */
export function packageAt(path: string): [name: string, root: string] | undefined {
  const [root, name] =
    /^(?:.*[\\/])?node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/.][^\\/]*)(?=[\\/])/.exec(path) ?? [];
  return root && name ? [name.replace('\\', '/'), root] : undefined;
}
