package org.revlens.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.revlens.model.Line;
import org.revlens.work.IntList;

/**
 * A permutation as papers print it, {@code {1, 0, 7, 2, 3, 4, 5, 6}}, where line a is the lowest
 * bit.
 */
final class PrintedPermutation {
  final List<Problem> problems = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();
  private final IntList images = new IntList();

  /** How many more problems there are than are listed. */
  long unlisted;

  /** Takes the numbers of each text line, top to bottom. */
  PrintedPermutation(NavigableMap<Integer, List<Word>> numbers, Span whole) {
    int count = numbers.values().stream().mapToInt(List::size).sum();
    int width = Integer.numberOfTrailingZeros(count);
    if (count < 2 || Integer.bitCount(count) != 1) {
      problems.add(
          Problem.of(
              Code.BAD_PERMUTATION,
              whole,
              "A permutation has 2, 4, 8, 16… numbers, and this one has %d.".formatted(count)));
      return;
    }
    var seen = new BitSet();
    numbers.forEach(
        (line, words) ->
            words.forEach(
                word -> {
                  int image = word.number().orElse(count);
                  if (image < count && !seen.get(image)) {
                    seen.set(image);
                    images.add(image);
                  } else if (problems.size() >= Limits.PROBLEMS) {
                    unlisted++;
                  } else {
                    problems.add(
                        Problem.of(
                            Code.BAD_PERMUTATION,
                            word.span(line),
                            image < count
                                ? image + " comes twice, so this is no permutation."
                                : "Expected a number from 0 to %d, but found %s."
                                    .formatted(count - 1, word.quoted())));
                  }
                }));
    for (int line = 0; line < width && problems.isEmpty(); line++) {
      lines.add(Line.named(Character.toString('a' + line)));
    }
  }

  /**
   * The output pattern of each input, in RevLib's order: the first line is the highest bit of a
   * row's number.
   */
  List<String> patterns() {
    int width = lines.size();
    return IntStream.range(0, width == 0 ? 0 : images.size())
        .mapToObj(row -> TableSource.pattern(images::get, row, width))
        .toList();
  }
}
