package org.thalweg.editor.actions;

import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.actions.Answers.Unusable;
import org.thalweg.editor.actions.FieldsDialog.Field;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.figures.Numbers;
import org.thalweg.editor.tools.Curbs;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** The small dialogs that do from the keyboard what the tools do with the mouse. */
final class Prompts {
  /** Makes an edit from the answers. */
  private interface EditReading {
    Edit read(Answers answers) throws Unusable;
  }

  private final PlanCanvas canvas;
  private final PlanDocument document;
  private final Edits edits;

  Prompts(PlanCanvas canvas) {
    this.canvas = canvas;
    document = canvas.document();
    edits = document.edits();
  }

  void find() {
    FieldsDialog.Reading reading =
        answers -> {
          List<Identified> found = List.of(answers.object(0));
          return () -> {
            document.select(found);
            document.reveal(found);
          };
        };
    new FieldsDialog(
            canvas, "Find", List.of(new Field("Id of a manhole, pipe or cut", "")), reading)
        .open();
  }

  void moveTo(Identified object) {
    ask(
        "Move " + object.getId(),
        placeFields(Places.around(List.of(object)).centre()),
        answers ->
            object instanceof Cut cut
                ? edits.moveCut(cut, answers.place(0))
                : edits.moveManhole((Manhole) object, answers.place(0)));
  }

  void moveBy(List<Manhole> manholes) {
    ask(
        "Move By",
        List.of(
            new Field(length().heading("East"), "0"), new Field(length().heading("North"), "0")),
        answers -> edits.moveManholes(manholes, answers.length(0), answers.length(1)));
  }

  /** A second selected manhole is offered as the other end. */
  void connect(List<Manhole> selected) {
    ask(
        "Connect " + selected.get(0).getId(),
        List.of(new Field("To manhole", selected.size() > 1 ? selected.get(1).getId() : "")),
        answers -> edits.connect(selected.get(0), answers.manhole(0)));
  }

  void reconnect(Pipe pipe) {
    ask(
        "Reconnect " + pipe.getId(),
        List.of(
            new Field("From manhole", pipe.getFrom().getId()),
            new Field("To manhole", pipe.getTo().getId())),
        answers -> {
          boolean newStart = answers.manhole(0) != pipe.getFrom();
          if (newStart == (answers.manhole(1) != pipe.getTo())) {
            throw new Unusable("Change one of the two ends.");
          }
          return edits.reconnect(
              pipe, newStart ? pipe.getFrom() : pipe.getTo(), answers.manhole(newStart ? 0 : 1));
        });
  }

  void insertManhole(Pipe pipe) {
    askAlong("Insert Manhole in " + pipe.getId(), pipe, place -> edits.insertManhole(pipe, place));
  }

  void cut(Pipe pipe) {
    askAlong("Move Cut to " + pipe.getId(), pipe, place -> edits.cut(pipe, place));
  }

  void addManhole(Coordinate offered) {
    ask("Add Manhole", placeFields(offered), answers -> edits.addManhole(answers.place(0)));
  }

  void addOutfall(Coordinate offered) {
    ask("Add Outfall", placeFields(offered), answers -> edits.addOutfall(answers.place(0)));
  }

  void addCurb(StreetDrawing drawing) {
    FieldsDialog.Reading reading =
        answers -> {
          List<Coordinate> points = answers.points(0);
          if (new HashSet<>(points).size() < Curbs.fewestPoints(drawing)) {
            throw new Unusable(
                "Give at least " + Curbs.fewestPoints(drawing) + " different points.");
          }
          canvas.feedback().showLine(points, false);
          return () -> canvas.surveyAgain(Curbs.with(drawing, points));
        };
    new FieldsDialog(canvas, "Add Curb", List.of(new Field("Points (x,y x,y ...)", "")), reading)
        .open();
  }

  private void askAlong(String title, Pipe pipe, Function<Coordinate, Edit> editAt) {
    double length = Network.length(pipe);
    ask(
        title,
        List.of(
            new Field(
                length().heading("Distance from " + pipe.getFrom().getId()),
                length().plain(length / 2))),
        answers -> {
          if (answers.length(0) < 0 || answers.length(0) > length) {
            throw new Unusable(
                pipe.getId() + " is " + Numbers.length(length, document.units()) + " long.");
          }
          return editAt.apply(Arc.of(pipe).pointAt(answers.length(0) / length));
        });
  }

  private void ask(String title, List<Field> fields, EditReading reading) {
    FieldsDialog.Reading previewing =
        answers -> {
          Edit edit = reading.read(answers);
          if (edit.refusal().isPresent()) {
            throw new Unusable(edit.refusal().get());
          }
          canvas.feedback().showStrokes(edit.sketch());
          return () -> document.execute(edit);
        };
    new FieldsDialog(canvas, title, fields, previewing).open();
  }

  private Unit length() {
    return document.units().length();
  }

  private List<Field> placeFields(Coordinate place) {
    Coordinate own = document.coordinates().toOwn(place);
    Unit unit = document.coordinates().unit();
    return List.of(
        new Field(unit.heading("X"), Numbers.plain(own.x)),
        new Field(unit.heading("Y"), Numbers.plain(own.y)));
  }
}
