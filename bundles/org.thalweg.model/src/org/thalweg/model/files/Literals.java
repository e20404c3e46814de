package org.thalweg.model.files;

import java.util.StringTokenizer;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** The text of the model's own data types in a file. Public for the generated factory alone. */
public final class Literals {
  private Literals() {}

  public static @Nullable Geometry parseGeometry(@Nullable String text) {
    if (text == null) {
      return null;
    }
    Geometry geometry;
    try {
      geometry = new WKTReader().read(text);
    } catch (ParseException fault) {
      throw new IllegalArgumentException(fault.getMessage(), fault);
    }
    for (Coordinate vertex : geometry.getCoordinates()) {
      if (!vertex.isValid()) {
        throw new IllegalArgumentException("a coordinate is not a number");
      }
    }
    return geometry;
  }

  public static @Nullable String formatGeometry(@Nullable Geometry geometry) {
    return geometry == null ? null : new WKTWriter(3).write(geometry);
  }

  public static double @Nullable [] parseNumbers(@Nullable String text) {
    if (text == null) {
      return null;
    }
    StringTokenizer words = new StringTokenizer(text);
    double[] numbers = new double[words.countTokens()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Double.parseDouble(words.nextToken());
    }
    return numbers;
  }

  public static int @Nullable [] parseIndices(@Nullable String text) {
    if (text == null) {
      return null;
    }
    StringTokenizer words = new StringTokenizer(text);
    int[] indices = new int[words.countTokens()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = Integer.parseInt(words.nextToken());
    }
    return indices;
  }

  public static @Nullable String formatIndices(int @Nullable [] indices) {
    if (indices == null) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (int index : indices) {
      text.append(text.isEmpty() ? "" : " ").append(index);
    }
    return text.toString();
  }

  public static @Nullable String formatNumbers(double @Nullable [] numbers) {
    if (numbers == null) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (double number : numbers) {
      text.append(text.isEmpty() ? "" : " ").append(number);
    }
    return text.toString();
  }
}
