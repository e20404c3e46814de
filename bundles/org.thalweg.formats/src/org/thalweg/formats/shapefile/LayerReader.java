package org.thalweg.formats.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.formats.Feature;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.ProjectionText;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.vector.Attributes;
import org.thalweg.formats.vector.MemoryBudget;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** Joins the shapes, the attributes and the coordinate system of one shapefile. */
record LayerReader(Members members, MemoryBudget budget, SourceData data) {
  private static final int LONGEST_SIDECAR = 16_384;

  /**
   * Adds the layer to the data.
   *
   * @param encoding that of the attributes, if the user gave one
   */
  void read(Optional<Charset> encoding) throws IOException, InputException {
    List<Shape> shapes = ShapeFile.read(members, budget);
    Optional<Charset> charset = encoding.isPresent() ? encoding : statedCharset();
    Optional<InputStream> table = members.open("dbf");
    if (table.isPresent()) {
      try (InputStream in = table.get()) {
        join(shapes, new AttributeTable(members, in, charset));
      }
    } else {
      data.warn(members.layer() + ".dbf is missing, so the features have no fields.");
      shapes.forEach(shape -> add(shape, Map.of()));
    }
    String projection = sidecar("prj");
    if (!projection.isBlank()) {
      ProjectionText.describe(projection, members.layer() + ".prj", members.layer(), data);
    }
  }

  private void join(List<Shape> shapes, AttributeTable table) throws IOException, InputException {
    if (table.rows() != shapes.size()) {
      throw members.damaged(
          "dbf",
          "has "
              + Words.count(table.rows(), "row")
              + " for "
              + Words.count(shapes.size(), "shape")
              + ", so the two files do not belong together");
    }
    for (Shape shape : shapes) {
      Optional<List<String>> values = table.nextRow();
      if (values.isPresent()) {
        budget.values(values.get());
        add(shape, new Attributes(table.names(), values.get()));
      }
    }
    if (table.hasGuessed()) {
      data.warn(
          members.layer()
              + ".dbf names no code page, and is read as Windows-1252. If names look wrong, write its code page, such as 1251, in a file "
              + members.layer()
              + ".cpg beside it.");
    }
  }

  private void add(Shape shape, Map<String, String> fields) {
    if (shape.parts().isEmpty()) {
      data.skip(members.layer(), shape.absence());
    }
    shape.parts().forEach(part -> data.add(new Feature(part, members.layer(), fields)));
  }

  private Optional<Charset> statedCharset() throws IOException {
    return CodePage.named(sidecar("cpg"));
  }

  /** Empty if it is missing. */
  private String sidecar(String ending) throws IOException {
    Optional<InputStream> file = members.open(ending);
    if (file.isEmpty()) {
      return "";
    }
    try (InputStream in = file.get()) {
      return TextFile.head(in.readNBytes(LONGEST_SIDECAR));
    }
  }
}
