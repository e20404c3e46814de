package org.thalweg.workbench.views.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.engineering.section.LongSection.Station;
import org.thalweg.engineering.section.SectionNeighbours;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.workbench.views.common.Shades;

/** Shows a long section. The wheel zooms, the bar and the arrow keys scroll, and a click picks. */
final class ProfileCanvas extends Canvas {
  static final double ZOOM_STEP = 1.4;

  /** The shortest stretch that fills the width, in metres. */
  private static final double LEAST_SPAN = 10;

  private static final int BAR_STEPS = 10_000;
  private static final int PICK_REACH = 6;

  private final Consumer<EObject> picked;
  private Optional<LongSection> section = Optional.empty();
  private Set<?> selected = Set.of();
  private GradeLine grade = GradeLine.unknown();
  private SectionNeighbours neighbours = SectionNeighbours.NONE;
  private boolean stale;
  private Units units = Units.SI;
  private double from;
  private double span = LEAST_SPAN;

  ProfileCanvas(Composite parent, Consumer<EObject> picked, Consumer<EObject> opened) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL);
    this.picked = picked;
    addListener(SWT.Paint, event -> section.ifPresent(shown -> paint(event.gc, shown)));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseDoubleClick, event -> objectAt(event.x).ifPresent(opened));
    addListener(SWT.MouseMove, event -> setToolTipText(describe(event.x).replace("&", "&&")));
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    ScrollBar bar = getHorizontalBar();
    bar.addListener(SWT.Selection, event -> look(length() * bar.getSelection() / BAR_STEPS, span));
  }

  Optional<LongSection> section() {
    return section;
  }

  /** Where a chainage is drawn. */
  int xOf(double chainage) {
    return scale(section.orElseThrow()).x(chainage);
  }

  /** Shows a section: whole, unless it runs between the same manholes as the one zoomed into. */
  void show(LongSection next, boolean isStale) {
    boolean zoomed =
        span < length() && section.filter(old -> ends(old).equals(ends(next))).isPresent();
    section = Optional.of(next);
    stale = isStale;
    look(zoomed ? from : 0, zoomed ? span : length());
  }

  void show(GradeLine line) {
    grade = line;
    redraw();
  }

  void show(SectionNeighbours others) {
    neighbours = others;
    redraw();
  }

  void setUnits(Units next) {
    units = next;
  }

  void clear() {
    neighbours = SectionNeighbours.NONE;
    grade = GradeLine.unknown();
    section = Optional.empty();
    selected = Set.of();
  }

  void highlight(List<?> selection) {
    selected = Set.copyOf(selection);
    redraw();
  }

  void zoom(double factor) {
    zoomAbout(from + span / 2, factor);
  }

  void fit() {
    look(0, length());
  }

  private static List<EObject> ends(LongSection shown) {
    List<Station> stations = shown.stations();
    return List.of(stations.get(0).manhole(), stations.get(stations.size() - 1).manhole());
  }

  private double length() {
    return Math.max(LEAST_SPAN, section.map(LongSection::length).orElse(0.0));
  }

  private void zoomAbout(double chainage, double factor) {
    double next = Math.max(LEAST_SPAN, span / factor);
    look(chainage - (chainage - from) * next / span, next);
  }

  private void look(double start, double width) {
    span = Math.min(length(), width);
    from = Math.max(0, Math.min(length() - span, start));
    int thumb = (int) Math.ceil(BAR_STEPS * span / length());
    int position = (int) Math.round(BAR_STEPS * from / length());
    getHorizontalBar().setValues(position, 0, BAR_STEPS, thumb, Math.max(1, thumb / 10), thumb);
    getHorizontalBar().setVisible(span < length());
    redraw();
  }

  private Scale scale(LongSection shown) {
    GC gc = new GC(this);
    try {
      return scale(gc, shown);
    } finally {
      gc.dispose();
    }
  }

  private Scale scale(GC gc, LongSection shown) {
    Rectangle area = getClientArea();
    int left = DataBand.titleWidth(gc, units);
    int top = gc.getFontMetrics().getHeight() + 2;
    int width = Math.max(1, area.width - left - DataBand.PADDING);
    int height = Math.max(1, area.height - top - DataBand.height(gc, area.height) - 2);
    return Scale.fit(shown, new Rectangle(left, top, width, height), from, from + span)
        .upTo(GradePainter.highest(shown, grade, from, from + span))
        .downTo(neighbours.lowest(from, from + span));
  }

  private void paint(GC gc, LongSection shown) {
    Shades shades = Shades.of(getParent());
    gc.setAntialias(SWT.ON);
    gc.setBackground(shades.paper());
    gc.fillRectangle(getClientArea());
    SectionPainter plot =
        new SectionPainter(gc, shades, shown, scale(gc, shown), selected, stale, units);
    plot.paint();
    new NeighbourPainter(gc, shades, plot.scale(), shown, neighbours, units).paint();
    new GradePainter(gc, shades, plot.scale(), grade).paint(shown);
    new DataBand(plot).paint(DataBand.height(gc, getClientArea().height));
  }

  private void press(Event event) {
    setFocus();
    if (event.button == 1) {
      objectAt(event.x).ifPresent(picked);
    }
  }

  private void wheel(Event event) {
    event.doit = false;
    if ((event.stateMask & SWT.SHIFT) != 0) {
      look(from - Math.signum(event.count) * span / 10, span);
    } else if (section.isPresent()) {
      double factor = Math.pow(ZOOM_STEP, Math.signum(event.count));
      zoomAbout(scale(section.get()).chainage(event.x), factor);
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      look(from + (event.keyCode == SWT.ARROW_LEFT ? -span : span) / 10, span);
    } else if (event.keyCode == SWT.HOME) {
      fit();
    } else if (event.character == '+' || event.character == '=') {
      zoom(ZOOM_STEP);
    } else if (event.character == '-') {
      zoom(1 / ZOOM_STEP);
    }
  }

  private Optional<EObject> objectAt(int x) {
    return stationAt(x)
        .<EObject>map(Station::manhole)
        .or(() -> reachAt(x).<EObject>map(Reach::pipe));
  }

  private Optional<Station> stationAt(int x) {
    return section.flatMap(
        shown -> {
          Scale scale = scale(shown);
          return shown.stations().stream()
              .filter(station -> Math.abs(scale.x(station.chainage()) - x) <= PICK_REACH)
              .min(Comparator.comparingInt(station -> Math.abs(scale.x(station.chainage()) - x)));
        });
  }

  private Optional<Reach> reachAt(int x) {
    return section.flatMap(
        shown -> {
          double chainage = scale(shown).chainage(x);
          return shown.reaches().stream()
              .filter(reach -> reach.start() <= chainage && chainage <= reach.end())
              .findFirst();
        });
  }

  private String describe(int x) {
    Optional<String> crossed =
        section.flatMap(shown -> NeighbourPainter.describe(neighbours, scale(shown), x, units));
    String own =
        stationAt(x).map(this::describe).or(() -> reachAt(x).map(this::describe)).orElse("");
    return (own + crossed.map(text -> "\n\n" + text).orElse("")).strip();
  }

  private String describe(Station station) {
    return station.manhole().getId()
        + (station.lift() ? ", lift station" : "")
        + (units == Units.SI
            ? line("Chainage", units.length(), station.chainage())
            : "\nStation " + units.station(station.chainage()))
        + line("Ground", units.level(), station.ground())
        + line("Invert", units.level(), station.invert())
        + line("Grade line", units.level(), grade.at(station.manhole()))
        + line("Depth", units.level(), station.ground() - station.invert());
  }

  private String describe(Reach reach) {
    return reach.pipe().getId()
        + line("Length", units.length(), reach.end() - reach.start())
        + line("Size", units.diameter(), reach.diameter())
        + line("Slope", Unit.SLOPE, reach.slope())
        + (grade.isSurcharged(reach.pipe()) ? "\nSurcharged" : "");
  }

  private static String line(String name, Unit unit, double value) {
    return Double.isFinite(value) ? "\n" + name + " " + unit.format(value) : "";
  }
}
