package org.revlens.bench;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.revlens.Examples;
import org.revlens.format.CubeWriter;
import org.revlens.model.CubeList;

/** Large files. Their gates and rows are random, so that hardly two lines are equal. */
final class Generated {
  static final int WIDTH = 64;

  private Generated() {}

  /** A circuit of Toffoli gates with one to five controls, the first of them on text line 3. */
  static String circuit(int width, int gates) {
    var random = new SplittableRandom(1);
    var text = new StringBuilder(".numvars " + width + "\n.variables ");
    text.append(String.join(" ", CubeList.numbered("x", width))).append("\n.begin\n");
    for (int gate = 0; gate < gates; gate++) {
      int size = random.nextInt(2, 7);
      text.append('t').append(size);
      random.ints(0, width).distinct().limit(size).forEach(line -> text.append(" x").append(line));
      text.append('\n');
    }
    return text.append(".end\n").toString();
  }

  /** A cube-list of 24 inputs and 8 outputs. */
  static String cubes(int rows) {
    return CubeWriter.write(
        Examples.randomCubes(new Random(1), 24, 8, rows, CubeList.Type.FD), List.of());
  }
}
