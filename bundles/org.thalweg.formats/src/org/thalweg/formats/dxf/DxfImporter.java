package org.thalweg.formats.dxf;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Reads the model space of a DXF file, text or binary. */
public final class DxfImporter implements Importer {
  private static final Map<String, LengthUnit> UNITS =
      Map.ofEntries(
          Map.entry("1", LengthUnit.INCH),
          Map.entry("2", LengthUnit.FOOT),
          Map.entry("4", LengthUnit.MILLIMETRE),
          Map.entry("5", LengthUnit.CENTIMETRE),
          Map.entry("6", LengthUnit.METRE),
          Map.entry("7", LengthUnit.KILOMETRE),
          Map.entry("10", LengthUnit.YARD),
          Map.entry("14", LengthUnit.DECIMETRE),
          Map.entry("21", LengthUnit.US_SURVEY_FOOT));

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    SourceData data = new SourceData();
    try (Groups groups = Groups.open(request.file())) {
      EntityReader reader = new EntityReader(groups);
      Blocks blocks = new Blocks(groups);
      ModelSpace space = new ModelSpace(request, groups, blocks, data);
      boolean drawn = false;
      // What follows the entities is seldom needed, so the file may end anywhere after them.
      while (!reader.isAtEnd() && !(drawn && reader.isCutShort())) {
        Entity record = reader.next();
        String section =
            record.type().equals("SECTION") ? record.name().toUpperCase(Locale.ROOT) : "";
        if (section.equals("HEADER")) {
          setUnit(reader.unitCode(), data);
        } else if (section.equals("BLOCKS")) {
          readBlocks(reader, blocks);
        } else if (section.equals("ENTITIES")) {
          readEntities(reader, blocks, space);
          drawn = true;
        } else if (record.type().equals("GEODATA") && request.unit().isEmpty()) {
          GeoData.apply(record, reader.definition(), data);
        }
      }
      for (Entity insert : blocks.checkedInserts()) {
        space.draw(insert);
      }
    }
    return data;
  }

  private static void setUnit(String code, SourceData data) {
    if (UNITS.containsKey(code)) {
      data.setUnit(UNITS.get(code));
    } else if (!code.equals("0")) {
      data.warn(
          "$INSUNITS is "
              + Words.quote(code)
              + ", which is no unit for a site plan, and is ignored.");
    }
  }

  private static void readBlocks(EntityReader reader, Blocks blocks)
      throws IOException, InputException {
    while (reader.isInSection()) {
      blocks.define(reader.next());
    }
  }

  private static void readEntities(EntityReader reader, Blocks blocks, ModelSpace space)
      throws IOException, InputException {
    while (reader.isInSection()) {
      Entity entity = reader.next();
      if (entity.isShown() && entity.type().equals("INSERT")) {
        blocks.postpone(entity);
      } else if (entity.isShown()) {
        space.draw(entity);
      }
    }
  }
}
