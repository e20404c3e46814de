package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Rectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.editor.commands.Stroke;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;

/** What a tool shows while it works. All places are in the world, so they follow a zoom. */
public final class Feedback extends Overlay {
  /** More lengths than this would hide each other. */
  private static final int MOST_LENGTHS = 12;

  private static final int NOTE_WIDTH = 320;

  private final List<Consumer<Pen>> marks = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private List<Coordinate> outfalls = List.of();
  private Runnable renewal = () -> {};

  Feedback(Scene scene) {
    super(scene);
  }

  /** Removes all that a tool has shown. */
  public void clear() {
    renewal = () -> {};
    if (!marks.isEmpty()) {
      marks.clear();
      notes.clear();
      scene.redraw();
    }
  }

  /** Until the next {@link #clear}, this shows afresh whatever quotes the plan. */
  public void renewWith(Runnable showAgain) {
    renewal = showAgain;
  }

  /** For when the plan has changed under a resting cursor. */
  public void renew() {
    renewal.run();
  }

  /** The texts on show: lengths, faults and refusals. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Outfalls that are not in the model. They stay until others are set. */
  public void setOutfalls(List<Coordinate> places) {
    outfalls = List.copyOf(places);
    scene.redraw();
  }

  /** Pipes and gaps to be, with their lengths and the rules that they would break. */
  public void showStrokes(List<Stroke> strokes) {
    Map<Stroke, String> faults = new HashMap<>();
    for (Stroke stroke : strokes) {
      scene.document().limits().fault(stroke).ifPresent(fault -> faults.put(stroke, fault));
      add(pen -> paint(pen, stroke, faults.containsKey(stroke) ? Ink.PROBLEM : Ink.SKETCH));
    }
    List<Stroke> noted =
        strokes.stream()
            .filter(stroke -> faults.containsKey(stroke) || stroke.kind() != Stroke.Kind.TURNED)
            .sorted(Comparator.comparing(stroke -> !faults.containsKey(stroke)))
            .limit(MOST_LENGTHS)
            .toList();
    Map<Stroke, String> texts = new LinkedHashMap<>();
    for (Stroke stroke : noted) {
      texts.put(
          stroke,
          Numbers.length(stroke.length(), scene.document().units())
              + (faults.containsKey(stroke) ? ": " + faults.get(stroke) : ""));
    }
    notes.addAll(texts.values());
    add(
        pen -> {
          List<Rectangle> taken = new ArrayList<>();
          texts.forEach(
              (stroke, text) -> paintLength(pen, stroke, text, faults.containsKey(stroke), taken));
        });
  }

  /** A line that is being drawn, or one that is refused. */
  public void showLine(List<Coordinate> points, boolean refused) {
    List<Coordinate> fixed = List.copyOf(points);
    add(
        pen -> {
          pen.stroke(refused ? Ink.PROBLEM : Ink.SKETCH, 2);
          for (int i = 1; i < fixed.size(); i++) {
            (refused ? pen.dashed() : pen).line(onScreen(fixed.get(i - 1), fixed.get(i)));
          }
        });
  }

  /** Picks out pipes, such as those that a cut can move to. */
  public void showPipes(List<Pipe> pipes) {
    List<Arc> lines = pipes.stream().map(Arc::of).toList();
    add(pen -> lines.forEach(line -> pen.stroke(Ink.SELECTION, 3).line(onScreen(line))));
  }

  /** A ring round the place that a click would take. */
  public void showTarget(Coordinate place) {
    add(pen -> pen.stroke(Ink.SKETCH, 2).ring(scene.camera().toScreen(place), 8));
  }

  /** Small squares at places that a tool can snap to. */
  public void showSnaps(List<Coordinate> places) {
    add(
        pen ->
            places.stream()
                .map(scene.camera()::toScreen)
                .filter(pen::sees)
                .forEach(at -> pen.fill(Ink.PROBLEM).square(at, 2)));
  }

  public void showMarquee(Coordinate corner, Coordinate opposite) {
    add(
        pen -> {
          LineSegment diagonal = onScreen(corner, opposite);
          Envelope box = new Envelope(diagonal.p0, diagonal.p1);
          pen.stroke(Ink.TEXT, 1)
              .dashed()
              .frame(box.getMinX(), box.getMinY(), (int) box.getWidth(), (int) box.getHeight());
        });
  }

  /** Words beside the cursor, kept within the canvas. */
  public void showNote(Coordinate cursor, String note, boolean refusal) {
    notes.add(note);
    add(pen -> paintNote(pen, scene.camera().toScreen(cursor), wrap(note), refusal));
  }

  @Override
  void paint(Pen pen) {
    outfalls.stream()
        .map(scene.camera()::toScreen)
        .filter(pen::sees)
        .forEach(at -> Symbols.outfall(pen, at));
    marks.forEach(mark -> mark.accept(pen));
  }

  private void add(Consumer<Pen> mark) {
    marks.add(mark);
    scene.redraw();
  }

  private LineSegment onScreen(Coordinate start, Coordinate end) {
    return scene.camera().toScreen(new LineSegment(start, end));
  }

  private ScreenArc onScreen(Arc arc) {
    return new ScreenArc(onScreen(arc.pointAt(0), arc.pointAt(1)), arc.bulge());
  }

  private void paint(Pen pen, Stroke stroke, Ink ink) {
    LineSegment line = onScreen(stroke.start(), stroke.end());
    if (stroke.kind() == Stroke.Kind.GAP) {
      pen.stroke(Ink.CORRIDOR, 7).line(line);
      pen.stroke(ink, 1).dashed().line(line);
      Symbols.cut(pen, line.midPoint(), line.angle(), true);
    } else {
      ScreenArc course = onScreen(stroke.arc());
      pen.stroke(ink, 3).line(course);
      pen.fill(ink).arrow(course.pointAt(0.5), line.angle(), 12, 12);
    }
    Stream.of(line.p0, line.p1)
        .filter(pen::sees)
        .forEach(end -> Symbols.manhole(pen, end, 4, false));
  }

  private void paintLength(
      Pen pen, Stroke stroke, String text, boolean faulty, List<Rectangle> taken) {
    ScreenArc course = onScreen(stroke.arc());
    if (pen.sees(course)) {
      Coordinate middle = course.tangent(pen).midPoint();
      Rectangle area = noteArea(middle.x + 8, middle.y + 8, List.of(text));
      while (taken.stream().anyMatch(area::intersects)) {
        area.y += area.height + 2;
      }
      taken.add(area);
      paintLines(pen, area, List.of(text), faulty);
    }
  }

  private void paintNote(Pen pen, Coordinate cursor, List<String> lines, boolean refusal) {
    paintLines(pen, noteArea(cursor.x + 16, cursor.y + 18, lines), lines, refusal);
  }

  private Rectangle noteArea(double left, double top, List<String> lines) {
    int width = lines.stream().mapToInt(line -> scene.measure(line).width).max().orElse(0) + 8;
    int height = lines.size() * scene.measure("0").height + 2;
    int x = Math.max(2, Math.min((int) left, scene.camera().width() - width - 2));
    int y = Math.max(2, Math.min((int) top, scene.camera().height() - height - 2));
    return new Rectangle(x, y, width, height);
  }

  private void paintLines(Pen pen, Rectangle area, List<String> lines, boolean alarming) {
    pen.panel(area.x, area.y, area.width, area.height, alarming ? Ink.PROBLEM : Ink.BORDER);
    for (int i = 0; i < lines.size(); i++) {
      pen.text(
          lines.get(i),
          area.x + 4,
          area.y + 1 + i * scene.measure("0").height,
          alarming ? Ink.PROBLEM : Ink.TEXT);
    }
  }

  private List<String> wrap(String text) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n")) {
      String line = "";
      for (String word : paragraph.split(" ")) {
        if (!line.isEmpty() && scene.measure(line + " " + word).width > NOTE_WIDTH) {
          lines.add(line);
          line = "";
        }
        line = line.isEmpty() ? word : line + " " + word;
      }
      lines.add(line);
    }
    return lines;
  }
}
