package org.thalweg.planning.local;

import java.util.List;

/** The strip of one road in which its pipes may lie. */
public record Conduit(List<Gate> gates) {}
