package org.thalweg.workbench.views.properties;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.views.properties.Property.Change;

/**
 * Collects the properties of one or more objects of a kind.
 *
 * @param <T> the kind of object
 */
final class Sheet<T extends EObject> {
  private final PlanDocument document;
  private final List<T> objects;
  private final List<Property> lines = new ArrayList<>();

  Sheet(PlanDocument document, List<T> objects) {
    this.document = document;
    this.objects = objects;
  }

  /** The edit, unless it is refused. */
  static Edit allowed(Edit edit) throws InputException {
    Optional<String> refusal = edit.refusal();
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    return edit;
  }

  List<Property> lines() {
    return lines;
  }

  void heading(String title) {
    lines.add(new Property.Heading(title));
  }

  void prose(String name, String text) {
    lines.add(new Property.Prose(name, text));
  }

  void fact(String name, String value) {
    lines.add(new Property.Fact(name, value.isEmpty() ? "–" : value));
  }

  /** The figure that all the objects share, or else its range. */
  void range(String name, Unit unit, ToDoubleFunction<T> figure) {
    fact(name, span(unit, figure, true));
  }

  /** The sum of a figure over the objects. */
  void total(String name, Unit unit, ToDoubleFunction<T> figure) {
    DoubleSummaryStatistics all = statistics(figure);
    fact(name, all.getCount() == 0 ? "" : unit.format(all.getSum()));
  }

  /** A text attribute of a single object. */
  void text(String name, EAttribute attribute, boolean tall) {
    T object = objects.get(0);
    String value = String.valueOf(object.eGet(attribute));
    Change<String> change =
        text -> {
          if (!tall && text.isBlank()) {
            throw new InputException("It cannot be empty.");
          }
          return allowed(document.edits().set(object, attribute, tall ? text : text.strip()));
        };
    lines.add(new Property.Entry(name, value, "", "", tall, change));
  }

  /**
   * A figure to type. While the objects differ in it, the field is empty and hints at the range.
   */
  void number(String name, Unit unit, ToDoubleFunction<T> figure, Change<Double> change) {
    List<String> values =
        objects.stream().map(each -> unit.plain(figure.applyAsDouble(each))).distinct().toList();
    lines.add(
        new Property.Entry(
            name,
            values.size() == 1 ? values.get(0) : "",
            unit.symbol(),
            span(unit, figure, false),
            false,
            text -> change.to(unit.parse(text))));
  }

  /** A figure of a single object that is infinite while its field is empty, or holds a word. */
  void numberOr(String word, String name, Unit unit, double figure, Change<Double> change) {
    Change<String> typed =
        text -> {
          boolean none = text.isBlank() || text.strip().equalsIgnoreCase(word);
          return change.to(none ? Double.POSITIVE_INFINITY : unit.parse(text));
        };
    String value = Double.isFinite(figure) ? unit.plain(figure) : "";
    lines.add(new Property.Entry(name, value, unit.symbol(), word, false, typed));
  }

  void flag(String name, Predicate<T> state, Function<Boolean, Edit> edit) {
    long set = objects.stream().filter(state).count();
    Optional<Boolean> value =
        set == 0 || set == objects.size() ? Optional.of(set > 0) : Optional.empty();
    lines.add(new Property.Flag(name, value, on -> allowed(edit.apply(on))));
  }

  private String span(Unit unit, ToDoubleFunction<T> figure, boolean withUnit) {
    DoubleSummaryStatistics all = statistics(figure);
    String least = unit.figure(all.getMin());
    String most = withUnit ? unit.format(all.getMax()) : unit.figure(all.getMax());
    return least.equals(unit.figure(all.getMax())) ? most : least + " to " + most;
  }

  private DoubleSummaryStatistics statistics(ToDoubleFunction<T> figure) {
    return objects.stream().mapToDouble(figure).filter(Double::isFinite).summaryStatistics();
  }
}
