package org.thalweg.model.terrain;

import org.locationtech.jts.geom.LineString;

/** A line along which the ground has one level, in metres. */
public record Contour(double level, LineString line) {}
