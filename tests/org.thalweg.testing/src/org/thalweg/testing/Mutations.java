package org.thalweg.testing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.thalweg.model.io.InputException;

/**
 * Damages a sound file in many seeded ways, and demands that its reader ends each time in a result
 * or in an {@link InputException} with a message for people.
 */
public final class Mutations {
  /** Reads a file as the product does. */
  @FunctionalInterface
  public interface Parser {
    void read(Path file) throws Exception;
  }

  /** Far beyond any reading of a small file, on any machine: only an endless loop takes so long. */
  private static final Duration HANG = Duration.ofMinutes(3);

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern LINE = Pattern.compile("[^\\n]*\\n");
  private static final Pattern STACK_TRACE =
      Pattern.compile("\\w(Exception|Error)\\b|\\bjava\\.\\w+\\.");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "-0.0",
          "1e-300",
          "1e-9",
          "1e10",
          "-1e10",
          "1e308",
          "1e999",
          "NaN",
          "Infinity",
          "32767",
          "2147483647",
          "-2147483648",
          "99999999999999999999",
          "1,5",
          "0.5",
          "",
          "x");
  private static final List<String> MARKS =
      List.of(
          "\"",
          "'",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "<",
          ">",
          "&",
          "[",
          "]",
          "{",
          "}",
          "\\",
          "=",
          "#",
          "%",
          "\0",
          "\u00FF\u00FF\u00FF\u007F",
          "\u00FF\u00FF\u00FF\u00FF",
          "\0\0\0\0");

  private Mutations() {}

  /** Reads a sound file, and then so many mutations of it, each of which overwrites it. */
  public static void check(Path file, int count, Parser parser) throws Exception {
    byte[] sound = Files.readAllBytes(file);
    parser.read(file);
    AtomicInteger seed = new AtomicInteger();
    Assertions.assertTimeoutPreemptively(
        HANG,
        () -> {
          for (; seed.get() < count; seed.incrementAndGet()) {
            Files.write(file, mutate(sound, seed.get()));
            read(file, parser, seed.get());
          }
        },
        () -> "Mutation " + seed + " of " + file.getFileName() + " hangs");
    Files.write(file, sound);
  }

  /** The mutation that a seed gives: one to three changes, to bytes, numbers, words or lines. */
  public static byte[] mutate(byte[] sound, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String text = new String(sound, StandardCharsets.ISO_8859_1);
    for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
      text = change(text, random);
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static void read(Path file, Parser parser, int seed) {
    String which = "Mutation " + seed + " of " + file.getFileName();
    try {
      parser.read(file);
    } catch (InputException refusal) {
      String message = refusal.getMessage();
      if (message == null || message.isBlank() || STACK_TRACE.matcher(message).find()) {
        throw new AssertionError(which + " is refused unclearly: " + message, refusal);
      }
    } catch (Exception | StackOverflowError | OutOfMemoryError crash) {
      throw new AssertionError(which + " ends in " + crash, crash);
    }
  }

  private static String change(String text, SplittableRandom random) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + 1 + random.nextInt(40));
    String mark = pick(MARKS, random);
    return switch (random.nextInt(12)) {
      case 0 -> text.substring(0, at);
      case 1 -> splice(text, at, end, "");
      case 2 -> splice(text, at, at + 1, String.valueOf((char) random.nextInt(256)));
      case 3 -> splice(text, at, at, mark);
      case 4 -> splice(text, at, Math.min(text.length(), at + mark.length()), mark);
      case 5 -> replace(text, LINE, random, line -> "");
      case 6 -> replace(text, LINE, random, line -> line + any(text, LINE, random));
      case 7 -> replace(text, WORD, random, word -> any(text, WORD, random));
      case 8 -> replace(text, NUMBER, random, number -> any(text, NUMBER, random));
      default -> replace(text, NUMBER, random, number -> pick(NUMBERS, random));
    };
  }

  private static String replace(
      String text, Pattern pattern, SplittableRandom random, UnaryOperator<String> change) {
    List<MatchResult> matches = pattern.matcher(text).results().toList();
    if (matches.isEmpty()) {
      return text;
    }
    MatchResult match = pick(matches, random);
    return splice(text, match.start(), match.end(), change.apply(match.group()));
  }

  private static String any(String text, Pattern pattern, SplittableRandom random) {
    return pick(pattern.matcher(text).results().toList(), random).group();
  }

  private static String splice(String text, int from, int to, String insert) {
    return text.substring(0, from) + insert + text.substring(to);
  }

  private static <T> T pick(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
