package org.thalweg.editor.figures;

import org.locationtech.jts.geom.LineString;

/** A line of one ground level. */
record Contour(double level, LineString line) {}
