package org.thalweg.workbench.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.thalweg.workbench.ui.SimpleHandler;

/** A plain editor for sources and other text. It numbers the lines, as error messages do. */
@NonNullByDefault({})
public class TextEditor extends FileEditor {
  static final String ID = "org.thalweg.workbench.textEditor";

  private static final int UNDO_STEPS = 500;

  private PlainText original;
  private Document document;
  private long savedStamp;
  private SourceViewer viewer;

  @Override
  protected void adopt(Object content) {
    original = (PlainText) content;
    document = new Document(original.text());
    markSaved();
  }

  @Override
  public void createPartControl(Composite parent) {
    CompositeRuler ruler = new CompositeRuler();
    LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    numbers.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
    ruler.addDecorator(0, numbers);
    viewer = new SourceViewer(parent, ruler, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.getTextWidget().setFont(JFaceResources.getTextFont());
    viewer.getTextWidget().setLeftMargin(8);
    ruler.setFont(JFaceResources.getTextFont());
    viewer.setDocument(document);
    TextViewerUndoManager undo = new TextViewerUndoManager(UNDO_STEPS);
    viewer.setUndoManager(undo);
    undo.connect(viewer);
    viewer.addTextListener(
        event -> {
          if (event.getDocumentEvent() != null) {
            contentChanged();
          }
        });
    IHandlerService handlers = getSite().getService(IHandlerService.class);
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_UNDO, new SimpleHandler(() -> afterEditing(undo::undo)));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_REDO, new SimpleHandler(() -> afterEditing(undo::redo)));
  }

  @Override
  public void setFocus() {
    viewer.getTextWidget().setFocus();
  }

  @Override
  protected Snapshot snapshot() {
    return new PlainText(document.get(), original.encoding());
  }

  @Override
  protected boolean isEdited() {
    return document.getModificationStamp() != savedStamp;
  }

  @Override
  protected void markSaved() {
    savedStamp = document.getModificationStamp();
  }

  protected final SourceViewer viewer() {
    return viewer;
  }

  private void afterEditing(Runnable step) {
    finishEditing();
    step.run();
  }
}
