package org.revlens.format;

import java.util.Optional;

/** How much the modules of a file come to, with their calls written out. */
record Expansion(int modules, long gates, long operands) {
  static final Expansion NONE = new Expansion(0, 0, 0);
  static final Expansion ONE_MODULE = new Expansion(1, 0, 0);

  Expansion plus(Expansion more) {
    return new Expansion(modules + more.modules, gates + more.gates, operands + more.operands);
  }

  /** The limit that is passed, if any, such as "1000 modules". */
  Optional<String> excess() {
    return modules > Limits.MODULES
        ? Optional.of(Limits.MODULES + " modules")
        : gates > Limits.MODULE_GATES
            ? Optional.of(Limits.MODULE_GATES + " gates in modules")
            : operands > Limits.OPERANDS
                ? Optional.of(Limits.OPERANDS + " operands in modules")
                : Optional.empty();
  }
}
