package org.revlens.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A row of a cube-list: a product of inputs, and what it says of each output.
 *
 * @param inputs for each input {@code 1}, {@code 0}, or {@code -} if it is not in the product
 * @param outputs for each output {@code 1}, {@code 0}, {@code -} or {@code ~}; the list's type
 *     gives their meaning
 */
public record Cube(String inputs, String outputs) {
  public Cube {
    requireSymbols(inputs, false);
    requireSymbols(outputs, true);
  }

  private static void requireSymbols(String part, boolean tilde) {
    for (int i = 0; i < part.length(); i++) {
      char symbol = part.charAt(i);
      if ((symbol < '-' || symbol > '1' || symbol == '.' || symbol == '/')
          && !(tilde && symbol == '~')) {
        throw new IllegalArgumentException("not made of 01-" + (tilde ? "~: " : ": ") + part);
      }
    }
  }

  /** The product's literals, as controls on the lines that have the inputs' indices. */
  public List<Control> literals() {
    var literals = new ArrayList<Control>();
    for (int i = 0; i < inputs.length(); i++) {
      if (inputs.charAt(i) != '-') {
        literals.add(new Control(i, inputs.charAt(i) == '1'));
      }
    }
    return literals;
  }

  /** The outputs that have the symbol. */
  public BitSet outputsMarked(char symbol) {
    var marked = new BitSet();
    for (int j = outputs.indexOf(symbol); j >= 0; j = outputs.indexOf(symbol, j + 1)) {
      marked.set(j);
    }
    return marked;
  }

  /** A cube that is in the given outputs, of {@code outputCount}, and in no other. */
  public static Cube in(String inputs, BitSet outputs, int outputCount) {
    char[] symbols = new char[outputCount];
    for (int j = 0; j < outputCount; j++) {
      symbols[j] = outputs.get(j) ? '1' : '0';
    }
    return new Cube(inputs, new String(symbols));
  }
}
