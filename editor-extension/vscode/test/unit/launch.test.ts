import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { serverArguments, serverEnvironment } from "../../src/launch";

describe("the server's arguments", () => {
  it("have the words of REVLENS_JAVA_OPTS before the jar", () => {
    assert.deepEqual(serverArguments("my.jar", { REVLENS_JAVA_OPTS: " -Xmx8g  -Xss4m" }), [
      "-Xlog:disable",
      "-XX:+UseSerialGC",
      "-Xmx8g",
      "-Xss4m",
      "-jar",
      "my.jar",
      "lsp",
    ]);
  });

  for (const variable of ["REVLENS_JAVA_OPTS", "JAVA_TOOL_OPTIONS"]) {
    it(`leave the collector to ${variable} if it names one`, () => {
      const words = serverArguments("my.jar", { [variable]: "-Xmx8g -XX:+UseG1GC" });
      assert.ok(!words.includes("-XX:+UseSerialGC"));
    });
  }
});

describe("the server's locale", () => {
  it("is UTF-8 instead of C", () => {
    for (const environment of [{}, { LC_ALL: "", LANG: "POSIX" }, { LC_ALL: "C", LANG: "de_DE" }]) {
      assert.equal(serverEnvironment(environment, false).LC_ALL, "C.UTF-8");
    }
  });

  it("is a UTF-8 locale that is known to be installed, if there is one", () => {
    assert.equal(serverEnvironment({ LANG: "en_GB.UTF-8" }, true).LC_ALL, "C.UTF-8");
    assert.equal(serverEnvironment({ LANG: "en_GB.UTF-8" }, false).LC_ALL, undefined);
  });

  it("stays in another encoding, in which the user's files are named", () => {
    assert.deepEqual(serverEnvironment({ LANG: "ja_JP.eucJP" }, true), { LANG: "ja_JP.eucJP" });
  });
});
