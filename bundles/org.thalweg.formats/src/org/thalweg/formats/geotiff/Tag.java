package org.thalweg.formats.geotiff;

/** The TIFF tags that are read. */
enum Tag {
  SUBFILE_TYPE(254),
  WIDTH(256),
  HEIGHT(257),
  BITS_PER_SAMPLE(258),
  COMPRESSION(259),
  PHOTOMETRIC(262),
  STRIP_OFFSETS(273),
  SAMPLES_PER_PIXEL(277),
  ROWS_PER_STRIP(278),
  PLANAR_CONFIGURATION(284),
  PREDICTOR(317),
  TILE_WIDTH(322),
  TILE_HEIGHT(323),
  TILE_OFFSETS(324),
  EXTRA_SAMPLES(338),
  SAMPLE_FORMAT(339),
  PIXEL_SCALE(33_550),
  TIE_POINTS(33_922),
  TRANSFORMATION(34_264),
  GEO_KEYS(34_735),
  GEO_NUMBERS(34_736),
  GEO_TEXTS(34_737),
  GDAL_METADATA(42_112),
  GDAL_NO_DATA(42_113);

  private final int number;

  Tag(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }
}
