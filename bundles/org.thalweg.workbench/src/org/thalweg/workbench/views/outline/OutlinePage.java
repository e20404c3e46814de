package org.thalweg.workbench.views.outline;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.model.Layout;
import org.thalweg.model.SewerFactory;
import org.thalweg.workbench.views.Page;
import org.thalweg.workbench.views.common.Actions;
import org.thalweg.workbench.views.common.Phrases;

/** Shows a {@link PlanTree} and shares its selection with the document. */
final class OutlinePage implements Page {
  /** A larger selection is not followed, as that would open most of the tree. */
  private static final int MOST_FOLLOWED = 100;

  private final PlanDocument document;
  private final TreeViewer viewer;
  private Optional<PlanTree> tree = Optional.empty();
  private List<? extends EObject> followed = List.of();

  OutlinePage(Composite parent, PlanDocument document) {
    this.document = document;
    viewer = new TreeViewer(parent, SWT.MULTI);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Nodes());
    viewer.setLabelProvider(new NodeLabels());
    viewer.setInput(this);
    Tree control = viewer.getTree();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    control.addListener(SWT.Selection, event -> publishSelection());
    control.addListener(SWT.DefaultSelection, event -> document.reveal(selected()));
    MenuManager menu = new MenuManager();
    menu.add(Actions.of("&Show on Plan", () -> document.reveal(selected())));
    menu.add(Actions.of("&Collapse All", viewer::collapseAll));
    control.setMenu(menu.createContextMenu(control));
  }

  @Override
  public void showPlan() {
    boolean wasBare = viewer.getTree().getItemCount() == 0;
    Layout layout =
        document
            .alternative()
            .map(Alternative::getLayout)
            .orElseGet(SewerFactory.eINSTANCE::createLayout);
    PlanTree next =
        new PlanTree(
            layout,
            document.network(),
            document.site().getNeighborhood().getRepairs(),
            document.units());
    tree = Optional.of(next);
    viewer.refresh();
    if (wasBare) {
      next.roots().stream()
          .filter(root -> root.subject().isPresent())
          .forEach(outfall -> viewer.setExpandedState(outfall, true));
    }
    if (!selected().equals(document.selection())) {
      followSelection();
    }
  }

  @Override
  public void showSelection() {
    if (!document.selection().equals(followed)) {
      followSelection();
    }
  }

  @Override
  public Optional<String> emptiness() {
    return viewer.getTree().getItemCount() == 0 ? Optional.of(Phrases.NO_PLAN) : Optional.empty();
  }

  private void followSelection() {
    followed = document.selection();
    List<? extends EObject> shown = followed.size() > MOST_FOLLOWED ? List.of() : followed;
    List<Node> nodes =
        shown.stream().flatMap(part -> tree.flatMap(all -> all.nodeOf(part)).stream()).toList();
    viewer.setSelection(new StructuredSelection(nodes), true);
  }

  private void publishSelection() {
    document.select(selected());
    followed = document.selection();
  }

  private List<EObject> selected() {
    return viewer.getStructuredSelection().stream()
        .flatMap(node -> ((Node) node).selects().stream())
        .toList();
  }

  @NonNullByDefault({})
  private final class Nodes implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return tree.map(PlanTree::roots).orElse(List.of()).toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
      return ((Node) node).children().toArray();
    }

    @Override
    public Object getParent(Object element) {
      return element instanceof Node node && node.parent().isPresent() ? node.parent().get() : null;
    }

    @Override
    public boolean hasChildren(Object node) {
      return !((Node) node).children().isEmpty();
    }
  }

  @NonNullByDefault({})
  private static final class NodeLabels extends LabelProvider {
    @Override
    public String getText(Object element) {
      Node node = (Node) element;
      return node.detail().isEmpty() ? node.name() : node.name() + " (" + node.detail() + ")";
    }

    @Override
    public Image getImage(Object node) {
      return ((Node) node).icon().image();
    }
  }
}
