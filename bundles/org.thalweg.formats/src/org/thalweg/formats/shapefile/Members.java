package org.thalweg.formats.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.thalweg.model.io.InputException;

/** The files that make up one shapefile, wherever they lie. */
interface Members {
  /** Their common name. */
  String layer();

  /** How a message names one of them. */
  String place(String ending);

  /** Opens the one with an ending such as "dbf", if it is there. */
  Optional<InputStream> open(String ending) throws IOException;

  default InputException damaged(String ending, String cause) {
    return new InputException(place(ending) + ": " + cause + ". Export the layer again.");
  }
}
