package org.revlens.format.revlib;

import java.util.Map;
import java.util.Optional;

/** What other tools and textbooks call the built-in gates. */
public final class GateAliases {
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("x", "t1"),
          Map.entry("not", "t1"),
          Map.entry("cx", "t2"),
          Map.entry("cnot", "t2"),
          Map.entry("feynman", "t2"),
          Map.entry("ccx", "t3"),
          Map.entry("ccnot", "t3"),
          Map.entry("c3x", "t4"),
          Map.entry("c4x", "t5"),
          Map.entry("toffoli", "t"),
          Map.entry("tof", "t"),
          Map.entry("mcx", "t"),
          Map.entry("mct", "t"),
          Map.entry("swap", "f2"),
          Map.entry("cswap", "f3"),
          Map.entry("fredkin", "f"),
          Map.entry("peres", "p"));

  private GateAliases() {}

  /** The gate that a word, in lower case, was meant to be. */
  public static Optional<GateName> meantBy(String word) {
    return Optional.ofNullable(NAMES.get(word)).flatMap(GateName::parse);
  }
}
