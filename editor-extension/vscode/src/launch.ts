import { existsSync } from "node:fs";

/** Java reads these by itself. */
const JAVA_VARIABLES = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

/** The arguments that start the server, with the user's options, as the launchers give them. */
export function serverArguments(jar: string, environment: NodeJS.ProcessEnv): string[] {
  const options = environment.REVLENS_JAVA_OPTS?.match(/\S+/g) ?? [];
  // Java refuses to start with two collectors.
  const namesCollector = [...options, ...JAVA_VARIABLES.map((name) => environment[name])].some(
    (text) => /-XX:\+Use\w+GC\b/.test(text ?? ""),
  );
  const collector = namesCollector ? [] : ["-XX:+UseSerialGC"];
  // Java logs to standard output, which belongs to the protocol.
  return ["-Xlog:disable", ...collector, ...options, "-jar", jar, "lsp"];
}

/** In the C locale, or one that is not installed, Java cannot open names that are not ASCII. */
export function serverEnvironment(
  environment: NodeJS.ProcessEnv,
  hasNeutralUtf8 = existsSync("/usr/lib/locale/C.utf8"),
): NodeJS.ProcessEnv {
  const locale = [environment.LC_ALL, environment.LC_CTYPE, environment.LANG].find(Boolean) ?? "C";
  const replace = /^(C|POSIX)$/.test(locale) || (hasNeutralUtf8 && /utf-?8$/i.test(locale));
  return replace ? { ...environment, LC_ALL: "C.UTF-8" } : environment;
}
