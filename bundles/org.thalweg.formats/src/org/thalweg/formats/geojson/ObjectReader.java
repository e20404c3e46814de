package org.thalweg.formats.geojson;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.Feature;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.crs.ProjectionText;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Walks the objects of a GeoJSON file, one feature at a time. Members may come in any order. */
final class ObjectReader {
  private static final Pattern EPSG = Pattern.compile("(?i)(?:EPSG.*[:/])?(\\d{4,6})");

  /** The second part of a compound system. */
  private static final Pattern VERTICAL = Pattern.compile("EPSG.*,crs:EPSG::(\\d{4,6})$");

  private final Tokens tokens;
  private final SourceData data;

  ObjectReader(Tokens tokens, SourceData data) {
    this.tokens = tokens;
    this.data = data;
  }

  void readAll() throws IOException, InputException {
    while (tokens.parser().nextToken() != null) {
      readFeature();
    }
  }

  private void readFeature() throws IOException, InputException {
    readObject().forEach(shape -> data.add(new Feature(shape, "", Map.of())));
  }

  /** Adds any features in the object to the data, and returns the shapes that belong to none. */
  private List<Geometry> readObject() throws IOException, InputException {
    tokens.require(JsonToken.START_OBJECT, "an object in braces");
    String type = "";
    Map<String, String> fields = Map.of();
    Optional<Positions> positions = Optional.empty();
    List<Geometry> shapes = new ArrayList<>();
    while (tokens.nextMember()) {
      switch (tokens.at(JsonToken.VALUE_NULL)
          ? ""
          : tokens.parser().currentName().toLowerCase(Locale.ROOT)) {
        case "type" -> {
          tokens.require(JsonToken.VALUE_STRING, "the name of a type");
          type = tokens.parser().getText().strip();
        }
        case "crs" -> readCrs();
        case "properties" -> fields = tokens.scalars();
        case "coordinates" -> positions = Optional.of(Positions.read(tokens));
        case "geometry" -> shapes.addAll(readObject());
        case "features" -> {
          tokens.require(JsonToken.START_ARRAY, "a list of features");
          while (tokens.nextElement()) {
            readFeature();
          }
        }
        case "geometries" -> {
          tokens.require(JsonToken.START_ARRAY, "a list of geometries");
          while (tokens.nextElement()) {
            shapes.addAll(readObject());
          }
        }
        default -> tokens.parser().skipChildren();
      }
    }
    return finish(type, fields, positions, shapes);
  }

  private List<Geometry> finish(
      String type, Map<String, String> fields, Optional<Positions> positions, List<Geometry> shapes)
      throws InputException {
    switch (type.toLowerCase(Locale.ROOT)) {
      case "feature" -> {
        if (shapes.isEmpty()) {
          data.skip("", "without geometry");
        }
        shapes.forEach(shape -> data.add(new Feature(shape, "", fields)));
        return List.of();
      }
      case "featurecollection", "geometrycollection" -> {
        return shapes;
      }
      default -> {
        if (positions.isEmpty()) {
          String found =
              type.isEmpty() ? "no type" : "the type " + Words.quote(type) + " and no coordinates";
          throw tokens.fault(
              "the object that ends here has "
                  + found
                  + ", so it is no Feature or geometry. Correct it, or export the file as GeoJSON.");
        }
        return new ShapeBuilder(tokens).build(type, positions.get());
      }
    }
  }

  private void readCrs() throws IOException, InputException {
    String name = tokens.at(JsonToken.VALUE_STRING) ? tokens.parser().getText() : crsName();
    Matcher code =
        EPSG.matcher(name.strip().replaceFirst("(?i)^.*?(?=EPSG)", "").replaceFirst(",crs:.*", ""));
    Matcher vertical = VERTICAL.matcher(name);
    if (vertical.find()) {
      ProjectionText.heightUnit(Integer.parseInt(vertical.group(1))).ifPresent(data::setHeightUnit);
    }
    if (name.toUpperCase(Locale.ROOT).endsWith("CRS84")) {
      data.setCrs(Crs.WGS84);
    } else if (name.toUpperCase(Locale.ROOT).endsWith("CRS83")) {
      data.setCrs("EPSG:4269");
    } else {
      data.setCrs(code.matches() ? "EPSG:" + code.group(1) : name);
    }
  }

  private String crsName() throws IOException, InputException {
    tokens.require(JsonToken.START_OBJECT, "a coordinate system in braces");
    String name = "";
    while (tokens.nextMember()) {
      if (tokens.parser().currentName().equalsIgnoreCase("properties")) {
        Map<String, String> properties = tokens.scalars();
        name = properties.getOrDefault("name", properties.getOrDefault("code", ""));
      } else {
        tokens.parser().skipChildren();
      }
    }
    return name;
  }
}
