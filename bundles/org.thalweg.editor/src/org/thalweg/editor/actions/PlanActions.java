package org.thalweg.editor.actions;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.editor.figures.Colouring;
import org.thalweg.editor.figures.Layer;
import org.thalweg.editor.figures.Scene;
import org.thalweg.editor.tools.PlanTool;

/**
 * The actions of one canvas, kept up to date for as long as it lives. Making them also gives the
 * canvas its context menu and its shortcuts. The same actions may go in any menu or toolbar.
 */
public final class PlanActions {
  private static final double ZOOM_STEP = 1.5;

  private static final List<List<PlanAction>> PLAN_MENU =
      List.of(
          List.of(PlanAction.ADD_MANHOLE, PlanAction.ADD_OUTFALL, PlanAction.ADD_CURB),
          List.of(
              PlanAction.MOVE_TO,
              PlanAction.MOVE_BY,
              PlanAction.CONNECT_TO,
              PlanAction.MAKE_OUTFALL),
          List.of(
              PlanAction.INSERT_MANHOLE,
              PlanAction.RECONNECT,
              PlanAction.REVERSE,
              PlanAction.CUT_HERE),
          List.of(
              PlanAction.LOCK_POSITION,
              PlanAction.LOCK_DIAMETER,
              PlanAction.LOCK_LEVELS,
              PlanAction.EXISTING),
          List.of(PlanAction.TRACE_UPSTREAM, PlanAction.TRACE_DOWNSTREAM));

  static final List<PlanAction> ZOOMS =
      List.of(
          PlanAction.ZOOM_IN,
          PlanAction.ZOOM_OUT,
          PlanAction.ZOOM_TO_FIT,
          PlanAction.ZOOM_TO_SELECTION);

  private final PlanCanvas canvas;
  private final Map<PlanAction, LiveAction> actions = new EnumMap<>(PlanAction.class);
  private final Map<PlanTool, LiveAction> tools = new EnumMap<>(PlanTool.class);
  private final Map<Layer, LiveAction> layers = new EnumMap<>(Layer.class);
  private final Map<Colouring, LiveAction> colourings = new EnumMap<>(Colouring.class);

  /** Where the context menu was opened, until the view moves. */
  private Optional<Coordinate> menuPlace = Optional.empty();

  /** For a canvas that is not read-only. */
  public PlanActions(PlanCanvas canvas) {
    this.canvas = canvas;
    actions.putAll(
        new EditingActions(canvas, () -> menuPlace.orElse(canvas.camera().centre())).all());
    addViewing();
    actions.forEach(
        (id, action) -> {
          action.setId("org.thalweg.editor." + id.name().toLowerCase(Locale.ROOT));
          action.setToolTipText(id.tip());
        });
    for (PlanTool tool : PlanTool.values()) {
      LiveAction action =
          new LiveAction(tool.title(), IAction.AS_RADIO_BUTTON, () -> canvas.setTool(tool));
      action.setToolTipText(tool.title() + " (" + tool.key() + ")\n" + tool.hint());
      tools.put(tool, action.checkedIf(() -> canvas.tool() == tool).withIcon(tool.name()));
    }
    canvas.viewer().setKeyHandler(new Shortcuts(canvas, this));
    installContextMenu();
    follow();
  }

  public IAction get(PlanAction id) {
    return actions.get(id);
  }

  public IAction get(PlanTool tool) {
    return tools.get(tool);
  }

  public IAction get(Layer layer) {
    return layers.get(layer);
  }

  /** Adds every edit but Undo, Redo and Delete, which belong in the window's Edit menu. */
  public void fillPlanMenu(IMenuManager menu) {
    for (List<PlanAction> group : PLAN_MENU) {
      menu.add(new Separator());
      group.forEach(id -> menu.add(get(id)));
    }
  }

  /** Adds the zooms, and submenus of the layers and the colours. */
  public void fillViewMenu(IMenuManager menu) {
    ZOOMS.forEach(id -> menu.add(get(id)));
    menu.add(new Separator());
    MenuManager layerMenu = new MenuManager("Layers");
    fillLayersMenu(layerMenu);
    menu.add(layerMenu);
    MenuManager colourMenu = new MenuManager("Colour By");
    fillColoursMenu(colourMenu);
    menu.add(colourMenu);
  }

  public void fillToolsMenu(IMenuManager menu) {
    tools.values().forEach(menu::add);
  }

  public void fillLayersMenu(IMenuManager menu) {
    layers.values().forEach(menu::add);
  }

  public void fillColoursMenu(IMenuManager menu) {
    colourings.values().forEach(menu::add);
  }

  /** Adds only what applies to the selection. */
  public void fillContextMenu(IMenuManager menu) {
    boolean onGround = canvas.document().selection().isEmpty();
    for (List<PlanAction> group :
        onGround ? PLAN_MENU.subList(0, 1) : PLAN_MENU.subList(1, PLAN_MENU.size())) {
      menu.add(new Separator());
      group.stream().map(this::get).filter(IAction::isEnabled).forEach(menu::add);
    }
    menu.add(new Separator());
    menu.add(get(onGround ? PlanAction.FIND : PlanAction.DELETE));
    menu.add(get(PlanAction.UNDO));
    menu.add(get(PlanAction.REDO));
    menu.add(new Separator());
    if (onGround) {
      fillViewMenu(menu);
    } else {
      menu.add(get(PlanAction.ZOOM_TO_SELECTION));
    }
  }

  private void addViewing() {
    addZoom(PlanAction.ZOOM_IN, () -> canvas.camera().zoom(ZOOM_STEP));
    addZoom(PlanAction.ZOOM_OUT, () -> canvas.camera().zoom(1 / ZOOM_STEP));
    addZoom(PlanAction.ZOOM_TO_FIT, canvas::zoomToFit);
    addZoom(PlanAction.ZOOM_TO_SELECTION, canvas::zoomToSelection)
        .enabledIf(() -> !canvas.document().selection().isEmpty());
    Scene scene = canvas.scene();
    for (Layer layer : Layer.values()) {
      Runnable toggle = () -> scene.setShown(layer, !scene.shows(layer));
      layers.put(
          layer,
          new LiveAction(layer.title(), IAction.AS_CHECK_BOX, toggle)
              .checkedIf(() -> scene.shows(layer)));
    }
    for (Colouring colouring : Colouring.values()) {
      colourings.put(
          colouring,
          new LiveAction(
                  colouring.title(), IAction.AS_RADIO_BUTTON, () -> scene.setColouring(colouring))
              .checkedIf(() -> scene.colourScale().colouring() == colouring));
    }
  }

  private LiveAction addZoom(PlanAction id, Runnable body) {
    LiveAction action =
        new LiveAction(id.title(), IAction.AS_PUSH_BUTTON, body).withIcon(id.name());
    actions.put(id, action);
    return action;
  }

  private void installContextMenu() {
    Control control = canvas.control();
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fillContextMenu);
    canvas.viewer().setContextMenu(menu);
    control.addListener(
        SWT.MenuDetect,
        event -> {
          var at = control.toControl(event.x, event.y);
          menuPlace =
              event.detail == SWT.MENU_MOUSE
                  ? Optional.of(canvas.camera().toWorld(at.x, at.y))
                  : Optional.empty();
        });
    canvas.camera().addListener(() -> menuPlace = Optional.empty());
  }

  private void follow() {
    PlanListener listener =
        new PlanListener() {
          @Override
          public void planChanged() {
            update();
          }

          @Override
          public void selectionChanged() {
            update();
          }
        };
    canvas.document().addListener(listener);
    canvas.control().addDisposeListener(event -> canvas.document().removeListener(listener));
    canvas.addToolListener(this::update);
    canvas.scene().addListener(this::update);
    update();
  }

  private void update() {
    for (Map<?, LiveAction> group : List.of(actions, tools, layers, colourings)) {
      group.values().forEach(LiveAction::update);
    }
  }
}
