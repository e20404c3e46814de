package org.thalweg.planning.local;

/** Where a pipeline starts, where it may run, and how far apart its manholes may stand. */
public record LocalProblem(Conduit conduit, Place source, Spacing spacing) {}
