package org.thalweg.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.DrawingKind;
import org.thalweg.planning.Point;
import picocli.CommandLine.TypeConversionException;

/** The values of options, from their text. */
final class Converters {
  private Converters() {}

  static Point point(String text) {
    String[] parts = text.strip().replaceAll("^\\((.*)\\)$", "$1").split(",", -1);
    double[] numbers = Stream.of(parts).mapToDouble(Numbers::parse).toArray();
    if (numbers.length != 2 || DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
      throw new TypeConversionException(
          Words.quote(text)
              + " is not a point. Write X,Y with decimal points and no space, such as 1028.5,2061.");
    }
    return new Point(numbers[0], numbers[1]);
  }

  static double number(String text) {
    double number = Numbers.parse(text);
    if (Double.isNaN(number)) {
      throw new TypeConversionException(
          Words.quote(text) + " is not a number. Write one such as 7.5.");
    }
    return number;
  }

  static LengthUnit unit(String text) {
    return LengthUnit.withSymbol(text)
        .orElseThrow(
            () -> notAmong(text, Stream.of(LengthUnit.values()).map(LengthUnit::symbol).toList()));
  }

  static DrawingKind kind(String text) {
    String name = text.toLowerCase(Locale.ROOT).replace("center", "centre").replace("kerb", "curb");
    DrawingKind kind = DrawingKind.get(name);
    if (kind == null) {
      throw notAmong(text, DrawingKind.VALUES.stream().map(DrawingKind::getLiteral).toList());
    }
    return kind;
  }

  static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException fault) {
      throw new TypeConversionException(
          Words.quote(text) + " is not a path: " + fault.getReason() + ".");
    }
  }

  private static TypeConversionException notAmong(String text, List<String> choices) {
    return new TypeConversionException(
        Words.quote(text) + " is not one of " + Words.list(choices) + ".");
  }
}
