import { spawnSync } from "node:child_process";

/** Runs a command and returns what it printed. If it fails, the error holds all its output. */
export function run(cwd, command, ...args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: 600_000,
    // There, npm and its kin are batch files.
    shell: process.platform === "win32" && !command.endsWith(".exe"),
  });
  if (status === 0) return stdout;
  throw new Error(
    `${command} ${args.join(" ")} failed in ${cwd}\n${error ?? ""}${stdout ?? ""}${stderr ?? ""}`,
  );
}
