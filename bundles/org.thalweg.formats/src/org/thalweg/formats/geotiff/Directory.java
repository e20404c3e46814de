package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.thalweg.model.io.InputException;

/** The tags of one image. Values are fetched as they are asked for, since some lists are long. */
record Directory(TiffFile file, Map<Integer, Field> fields) {
  /** Where the values of a tag lie. */
  record Field(int type, long count, long offset) {}

  private static final int FLOAT = 11;
  private static final int DOUBLE = 12;
  private static final int MOST_VALUES = 1 << 18;

  /** The bytes that a value of a TIFF type takes. */
  static int size(int type) {
    return switch (type) {
      case 3, 8 -> Short.BYTES;
      case 4, 9, FLOAT, 13 -> Integer.BYTES;
      case 5, 10, DOUBLE, 16, 17, 18 -> Long.BYTES;
      default -> Byte.BYTES;
    };
  }

  boolean has(Tag tag) {
    return fields.containsKey(tag.number());
  }

  /** The first value of a tag, capped at the largest int. */
  int integer(Tag tag, int absent) throws IOException, InputException {
    return has(tag) ? (int) Math.max(0, Math.min(Integer.MAX_VALUE, at(tag, 0))) : absent;
  }

  long at(Tag tag, long index) throws IOException, InputException {
    Field field = fields.get(tag.number());
    if (field == null || index >= field.count()) {
      throw file.damaged("its tag " + tag.number() + " has too few values");
    }
    int size = size(field.type());
    return TiffFile.unsigned(file.bytes(field.offset() + index * size, size), size);
  }

  /** None if the tag is absent. */
  double[] numbers(Tag tag) throws IOException, InputException {
    Field field = fields.getOrDefault(tag.number(), new Field(0, 0, 0));
    ByteBuffer values = values(field);
    double[] numbers = new double[values.limit() / size(field.type())];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] =
          switch (field.type()) {
            case DOUBLE -> values.getDouble();
            case FLOAT -> values.getFloat();
            default -> TiffFile.unsigned(values, size(field.type()));
          };
    }
    return numbers;
  }

  /** One character to a byte. Empty if the tag is absent. */
  String text(Tag tag) throws IOException, InputException {
    ByteBuffer values = values(fields.getOrDefault(tag.number(), new Field(0, 0, 0)));
    return new String(values.array(), StandardCharsets.ISO_8859_1).replace('\0', ' ');
  }

  private ByteBuffer values(Field field) throws IOException, InputException {
    int count = (int) Math.max(0, Math.min(MOST_VALUES, field.count()));
    return file.bytes(field.offset(), count * size(field.type()));
  }
}
