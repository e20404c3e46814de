package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.explorer.ProjectExplorer;
import org.thalweg.workbench.explorer.ResourceActions;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.files.TextEditor;
import org.thalweg.workbench.plans.PlanEditor;

class ExplorerTest extends PlanCase {
  private IProject project;
  private TreeViewer tree;

  @BeforeEach
  void makeAProject() throws CoreException, IOException {
    project = Projects.ensure("Town");
    SewerFile.save(Sites.street(), Projects.path(project).resolve("plan.sewer"));
    tree = (TreeViewer) page().showView(ProjectExplorer.ID).getSite().getSelectionProvider();
    run(IWorkbenchCommandConstants.FILE_REFRESH);
    waitForJobs();
  }

  @AfterEach
  void deleteTheProjects() throws CoreException {
    closeEditors();
    project.delete(true, true, null);
    Projects.root().getProject("City").delete(true, true, null);
  }

  @Test
  void showsImportedFilesAfterThePlansAndAsksBeforeReplacing() throws IOException {
    Path rules = Files.writeString(folder.resolve("a.rules"), "old");
    new ResourceActions(page()).importFiles(project, List.of(rules));
    waitForJobs();
    tree.expandToLevel(project, 1);
    assertThat(
            Arrays.stream(((TreeItem) tree.testFindItem(project)).getItems())
                .map(TreeItem::getText))
        .containsExactly("plan.sewer", "a.rules");

    Files.writeString(rules, "new");
    dialogs.expect("Import Files", "Skip");
    new ResourceActions(page()).importFiles(project, List.of(rules));
    assertThat(Projects.path(project.getFile("a.rules"))).hasContent("old");
    dialogs.expect("Import Files", "Replace");
    new ResourceActions(page()).importFiles(project, List.of(rules));
    assertThat(Projects.path(project.getFile("a.rules"))).hasContent("new");
  }

  @Test
  void aNewTextFileOpens() {
    name("New Text File", "town.rules");
    runOn(project, ProjectExplorer.ID + ".newFile");
    assertThat(page().getActiveEditor()).isInstanceOf(TextEditor.class);
    assertThat(project.getFile("town.rules").exists()).isTrue();
  }

  @Test
  void anEditorFollowsItsRenamedFileAndProject() throws InputException {
    runOn(project.getFile("plan.sewer"), ProjectExplorer.ID + ".open");
    PlanEditor editor = (PlanEditor) page().getActiveEditor();
    move(editor, 60);
    name("Rename", "final");
    runOn(project.getFile("plan.sewer"), IWorkbenchCommandConstants.FILE_RENAME);
    name("Rename", "City");
    runOn(project, IWorkbenchCommandConstants.FILE_RENAME);

    assertThat(editor.file()).isEqualTo(Projects.path(Projects.root()).resolve("City/final.sewer"));
    page().activate(editor);
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(middle(SewerFile.load(editor.file())).getX()).isEqualTo(60);
  }

  @Test
  void deletingWarnsOfUnsavedWorkAndClosesItsEditor() {
    PlanEditor editor = open(Projects.path(project.getFile("plan.sewer")));
    move(editor, 60);
    var warning = dialogs.expect("Delete", "Cancel");
    runOn(project, IWorkbenchCommandConstants.EDIT_DELETE);
    assertThat(warning.text()).contains("the project Town", "Unsaved changes");
    assertThat(editor.file()).exists();

    dialogs.expect("Delete", "Delete");
    runOn(project, IWorkbenchCommandConstants.EDIT_DELETE);
    assertThat(editor.file().getParent()).doesNotExist();
    assertThat(Editors.all(page())).isEmpty();
  }

  @Test
  void aFolderInTheWorkspaceBecomesAProjectOnceItHoldsAPlan() throws IOException {
    Path city = Files.createDirectory(Projects.path(Projects.root()).resolve("City"));
    runOn(project, IWorkbenchCommandConstants.FILE_REFRESH);
    waitForJobs();
    assertThat(city).isEmptyDirectory();

    SewerFile.save(Sites.street(), city.resolve("plan.sewer"));
    runOn(project, IWorkbenchCommandConstants.FILE_REFRESH);
    waitForJobs();
    assertThat(Projects.root().getProject("City").isOpen()).isTrue();
  }

  @Test
  void aProjectWhoseFolderIsGoneLeavesTheList() throws IOException {
    Files.move(Projects.path(project), Projects.path(project).resolveSibling(".moved"));
    runOn(project, IWorkbenchCommandConstants.FILE_REFRESH);
    waitForJobs();
    assertThat(project.exists()).isFalse();
  }

  private void name(String title, String name) {
    dialogs.expect(
        title,
        shell -> {
          Ui.all(shell, Text.class).get(0).setText(name);
          Ui.press(shell, "OK");
        });
  }

  private void runOn(IResource resource, String command) {
    page().activate(page().findView(ProjectExplorer.ID));
    Ui.settle();
    tree.setSelection(new StructuredSelection(resource), true);
    run(command);
  }
}
