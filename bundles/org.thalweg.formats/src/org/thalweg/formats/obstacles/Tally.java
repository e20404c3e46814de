package org.thalweg.formats.obstacles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Counts what was odd in one file, for one warning on each kind. */
final class Tally {
  private record Remark(String sentence, String noun) {}

  private final Path file;
  private final Map<Remark, Integer> counts = new LinkedHashMap<>();

  Tally(Path file) {
    this.file = file;
  }

  /** Counts one more thing. The first %s of the sentence is where the count and the noun go. */
  void count(String sentence, String noun) {
    counts.merge(new Remark(sentence, noun), 1, (count, one) -> count + one);
  }

  InputException fault(String causeAndRemedy) {
    return new InputException(file + ": " + causeAndRemedy);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    counts.forEach(
        (remark, count) ->
            warnings.add(
                file + ": " + remark.sentence.replaceFirst("%s", Words.count(count, remark.noun))));
    return warnings;
  }
}
