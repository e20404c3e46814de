<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.thalweg.workbench.app.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.thalweg.workbench.application" name="Thalweg">
      <property name="appName" value="Thalweg"/>
      <property name="windowImages" value="icons/thalweg-16.svg,icons/thalweg-32.svg,icons/thalweg-64.svg,icons/thalweg-256.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/thalweg.css"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.close" class="org.thalweg.workbench.files.CloseHandler">
      <activeWhen>
        <with variable="activeEditor"><instanceof value="org.thalweg.workbench.files.FileEditor"/></with>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.thalweg.workbench.perspective" name="Planning" icon="icons/plan.svg" class="org.thalweg.workbench.app.PlanningPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.thalweg.workbench.planEditor" name="Plan" icon="icons/plan.svg" class="org.thalweg.workbench.plans.PlanEditor"/>
    <editor id="org.thalweg.workbench.textEditor" name="Text" icon="icons/text.svg" class="org.thalweg.workbench.files.TextEditor"/>
    <editor id="org.thalweg.workbench.ruleEditor" name="Rules" icon="icons/rules.svg" class="org.thalweg.workbench.rules.RuleEditor"/>
    <editor id="org.thalweg.workbench.startPage" name="Start" icon="icons/thalweg-16.svg" class="org.thalweg.workbench.start.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.thalweg.workbench.explorer" name="Projects" icon="icons/project.svg" class="org.thalweg.workbench.explorer.ProjectExplorer"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.thalweg.workbench.explorer" name="In the Projects view" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.thalweg.workbench.planEditor" name="In a plan" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.thalweg.workbench.newProject" name="New Project" defaultHandler="org.thalweg.workbench.wizard.NewProjectHandler"
        description="Plan a site from a street drawing"/>
    <command id="org.thalweg.workbench.newNetworkProject" name="New Project from a Network"
        defaultHandler="org.thalweg.workbench.existing.NetworkProjectHandler"/>
    <command id="org.thalweg.workbench.addNetwork" name="Add Existing Network"/>
    <command id="org.thalweg.workbench.sizeAgain" name="Size Existing Network Again"/>
    <command id="org.thalweg.workbench.newRuleFile" name="New Rule File" defaultHandler="org.thalweg.workbench.rules.NewRuleFileHandler"/>
    <command id="org.thalweg.workbench.example" name="Open the Example" defaultHandler="org.thalweg.workbench.start.Example"/>
    <command id="org.thalweg.workbench.find" name="Find by Id"/>
    <command id="org.thalweg.workbench.solve" name="Solve"
        description="Choose solvers, and plan or design again"/>
    <command id="org.thalweg.workbench.design" name="Design Now"
        description="Size the pipes of this layout"/>
    <command id="org.thalweg.workbench.survey" name="Survey Again"/>
    <command id="org.thalweg.workbench.duplicateAlternative" name="Duplicate Alternative"/>
    <command id="org.thalweg.workbench.deleteAlternative" name="Delete Alternative"/>
    <command id="org.thalweg.workbench.resetLayout" name="Reset the Views" defaultHandler="org.thalweg.workbench.app.ResetLayoutHandler"/>
    <command id="org.thalweg.workbench.open" name="Open Plan" defaultHandler="org.thalweg.workbench.files.OpenHandler"/>
    <command id="org.thalweg.workbench.import" name="Import Files" defaultHandler="org.thalweg.workbench.explorer.ImportHandler"/>
    <command id="org.thalweg.workbench.darkTheme" name="Dark Theme" defaultHandler="org.thalweg.workbench.app.DarkThemeHandler"/>
    <command id="org.thalweg.workbench.plugins" name="Plug-ins…" defaultHandler="org.thalweg.workbench.plugins.PluginsHandler"/>
    <command id="org.thalweg.workbench.about" name="About Thalweg" defaultHandler="org.thalweg.workbench.app.AboutHandler"/>
    <command id="org.thalweg.workbench.explorer.open" name="Open"/>
    <command id="org.thalweg.workbench.explorer.openAsText" name="Open as Text"/>
    <command id="org.thalweg.workbench.explorer.openWithSystem" name="Open with the System's Program"/>
    <command id="org.thalweg.workbench.explorer.newFolder" name="New Folder"/>
    <command id="org.thalweg.workbench.explorer.newFile" name="New Text File"/>
  </extension>

  <!-- A scheme with no parent, so that none of the platform's keys for programmers is bound. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.thalweg.keys" name="Thalweg"/>
    <key schemeId="org.thalweg.keys" sequence="M1+N" commandId="org.thalweg.workbench.newProject"/>
    <key schemeId="org.thalweg.keys" sequence="M1+O" commandId="org.thalweg.workbench.open"/>
    <key schemeId="org.thalweg.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.thalweg.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.thalweg.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.thalweg.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.thalweg.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.thalweg.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.thalweg.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.thalweg.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.thalweg.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.thalweg.keys" sequence="M1+F" commandId="org.thalweg.workbench.find"/>
    <key schemeId="org.thalweg.keys" sequence="F9" commandId="org.thalweg.workbench.solve"/>
    <key schemeId="org.thalweg.keys" sequence="F8" commandId="org.thalweg.workbench.design"/>
    <key schemeId="org.thalweg.keys" sequence="F12" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.thalweg.keys" contextId="org.thalweg.workbench.planEditor" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.thalweg.keys" contextId="org.thalweg.workbench.explorer" sequence="F2" commandId="org.eclipse.ui.edit.rename"/>
    <key schemeId="org.thalweg.keys" contextId="org.thalweg.workbench.explorer" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.thalweg.keys" contextId="org.thalweg.workbench.explorer" sequence="F5" commandId="org.eclipse.ui.file.refresh"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.thalweg.workbench.planIsActive">
      <with variable="activeEditorId"><equals value="org.thalweg.workbench.planEditor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.thalweg.workbench.newProject" label="New Project…" mnemonic="N" icon="icons/new-project.svg"/>
        <command commandId="org.thalweg.workbench.newNetworkProject" label="New Project from a Network…" mnemonic="w"/>
        <command commandId="org.thalweg.workbench.newRuleFile" label="New Rule File…" mnemonic="R" icon="icons/rules.svg"/>
        <command commandId="org.thalweg.workbench.open" label="Open Plan…" mnemonic="O" icon="icons/open.svg"/>
        <command commandId="org.thalweg.workbench.compare" label="Compare Alternatives…" mnemonic="m" icon="icons/compare.svg"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A" icon="icons/save.svg"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.thalweg.workbench.import" label="Import Files…" mnemonic="I" icon="icons/import.svg"/>
        <menu id="export" label="Export" mnemonic="E" icon="icons/export.svg">
          <dynamic id="org.thalweg.workbench.menu.exports" class="org.thalweg.workbench.plans.PlanMenus:exports"/>
        </menu>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <dynamic id="org.thalweg.workbench.menu.history" class="org.thalweg.workbench.plans.PlanMenus:history"/>
        <separator name="selection" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C" icon="icons/views/copy.svg"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D" icon="icons/delete.svg"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <command commandId="org.thalweg.workbench.find" label="Find by Id…" mnemonic="F"/>
        <dynamic id="org.thalweg.workbench.menu.edits" class="org.thalweg.workbench.plans.PlanMenus:edits"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <visibleWhen><reference definitionId="org.thalweg.workbench.planIsActive"/></visibleWhen>
        <dynamic id="org.thalweg.workbench.menu.view" class="org.thalweg.workbench.plans.PlanMenus:view"/>
      </menu>
      <menu id="tools" label="Tools" mnemonic="T">
        <visibleWhen><reference definitionId="org.thalweg.workbench.planIsActive"/></visibleWhen>
        <dynamic id="org.thalweg.workbench.menu.tools" class="org.thalweg.workbench.plans.PlanMenus:tools"/>
      </menu>
      <menu id="plan" label="Plan" mnemonic="P">
        <visibleWhen><reference definitionId="org.thalweg.workbench.planIsActive"/></visibleWhen>
        <command commandId="org.thalweg.workbench.solve" label="Solve…" mnemonic="S" icon="icons/solve.svg"/>
        <command commandId="org.thalweg.workbench.design" label="Design Now" mnemonic="D" icon="icons/design.svg"/>
        <dynamic id="org.thalweg.workbench.menu.autoDesign" class="org.thalweg.workbench.plans.PlanMenus:autoDesign"/>
        <separator name="survey" visible="true"/>
        <command commandId="org.thalweg.workbench.survey" mnemonic="A" icon="icons/survey.svg"/>
        <command commandId="org.thalweg.workbench.importLoads" label="Import Loads…" mnemonic="L"/>
        <command commandId="org.thalweg.workbench.removeLoads" label="Remove Loads…"/>
        <command commandId="org.thalweg.workbench.importObstacles" label="Import Obstacles…" mnemonic="O"/>
        <command commandId="org.thalweg.workbench.removeObstacles" mnemonic="v"/>
        <separator name="existing" visible="true"/>
        <command commandId="org.thalweg.workbench.addNetwork" label="Add Existing Network…" mnemonic="x"/>
        <command commandId="org.thalweg.workbench.sizeAgain" mnemonic="z"/>
        <separator name="alternatives" visible="true"/>
        <command commandId="org.thalweg.workbench.secondSystem" label="Plan a Second System…" mnemonic="y"/>
        <command commandId="org.thalweg.workbench.generateAlternatives" label="Generate Alternatives…" mnemonic="G" icon="icons/generate.svg"/>
        <command commandId="org.thalweg.workbench.compare" label="Compare Alternatives…" mnemonic="C" icon="icons/compare.svg"/>
        <separator name="shown" visible="true"/>
        <command commandId="org.thalweg.workbench.describeAlternative" label="Name and Notes…" mnemonic="N"/>
        <command commandId="org.thalweg.workbench.duplicateAlternative" mnemonic="u"/>
        <command commandId="org.thalweg.workbench.markBaseline" mnemonic="B"/>
        <command commandId="org.thalweg.workbench.runAgain" mnemonic="R"/>
        <command commandId="org.thalweg.workbench.deleteAlternative" mnemonic="l"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Projects" icon="icons/project.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.explorer"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline" icon="icons/views/outline.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.views.outline"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Overview" icon="icons/views/overview.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.views.overview"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties" icon="icons/views/properties.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.views.properties"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" icon="icons/views/warning.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.views.problems"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Profile" icon="icons/views/profile.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.views.profile"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Manholes" icon="icons/views/manhole.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.views.manholes"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Pipes" icon="icons/views/pipe.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.views.pipes"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Alternatives" icon="icons/views/alternatives.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.workbench.views.alternatives"/></command>
        <separator name="layout" visible="true"/>
        <command commandId="org.thalweg.workbench.resetLayout" mnemonic="R"/>
        <command commandId="org.thalweg.workbench.darkTheme" mnemonic="D" style="toggle"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.thalweg.workbench.example" mnemonic="E" icon="icons/streets.svg"/>
        <command commandId="org.thalweg.workbench.plugins" mnemonic="P"/>
        <command commandId="org.thalweg.workbench.about" mnemonic="A" icon="icons/thalweg-16.svg"/>
      </menu>
    </menuContribution>

    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.thalweg.workbench.toolbar">
        <command commandId="org.thalweg.workbench.newProject" label="New Project" icon="icons/new-project.svg" mode="FORCE_TEXT"/>
        <command commandId="org.thalweg.workbench.open" icon="icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <separator name="history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
        <separator name="solve" visible="true"/>
        <command commandId="org.thalweg.workbench.solve" label="Solve" icon="icons/solve.svg" mode="FORCE_TEXT"/>
        <command commandId="org.thalweg.workbench.design" label="Design" icon="icons/design.svg" mode="FORCE_TEXT"/>
        <separator name="alternatives" visible="true"/>
        <command commandId="org.thalweg.workbench.generateAlternatives" label="Generate" icon="icons/generate.svg" mode="FORCE_TEXT"/>
        <command commandId="org.thalweg.workbench.compare" label="Compare" icon="icons/compare.svg" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>

    <menuContribution locationURI="popup:org.thalweg.workbench.explorer">
      <command commandId="org.thalweg.workbench.explorer.open"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.thalweg.workbench.explorer.openAsText"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.thalweg.workbench.explorer.openWithSystem"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.thalweg.workbench.compare" label="Compare Alternatives…" icon="icons/compare.svg"/>
      <separator name="new" visible="true"/>
      <command commandId="org.thalweg.workbench.newProject" label="New Project…" icon="icons/new-project.svg"/>
      <command commandId="org.thalweg.workbench.explorer.newFolder" label="New Folder…" icon="icons/folder.svg"/>
      <command commandId="org.thalweg.workbench.newRuleFile" label="New Rule File…" icon="icons/rules.svg"/>
      <command commandId="org.thalweg.workbench.explorer.newFile" label="New Text File…" icon="icons/text.svg"/>
      <command commandId="org.thalweg.workbench.import" label="Import Files…" icon="icons/import.svg"/>
      <separator name="change" visible="true"/>
      <command commandId="org.eclipse.ui.edit.rename" label="Rename…"/>
      <command commandId="org.eclipse.ui.edit.delete" label="Delete" icon="icons/delete.svg"/>
      <command commandId="org.eclipse.ui.file.refresh" label="Refresh" icon="icons/refresh.svg"/>
    </menuContribution>
  </extension>

  <!-- The views that follow the active plan. -->
  <extension point="org.eclipse.ui.views">
    <view id="org.thalweg.workbench.views.properties" name="Properties" icon="icons/views/properties.svg" class="org.thalweg.workbench.views.properties.PropertiesView"/>
    <view id="org.thalweg.workbench.views.outline" name="Outline" icon="icons/views/outline.svg" class="org.thalweg.workbench.views.outline.OutlineView"/>
    <view id="org.thalweg.workbench.views.overview" name="Overview" icon="icons/views/overview.svg" class="org.thalweg.workbench.views.overview.OverviewView"/>
    <view id="org.thalweg.workbench.views.problems" name="Problems" icon="icons/views/warning.svg" class="org.thalweg.workbench.views.tables.ProblemsView"/>
    <view id="org.thalweg.workbench.views.profile" name="Profile" icon="icons/views/profile.svg" class="org.thalweg.workbench.views.profile.ProfileView"/>
    <view id="org.thalweg.workbench.views.manholes" name="Manholes" icon="icons/views/manhole.svg" class="org.thalweg.workbench.views.tables.ManholesView"/>
    <view id="org.thalweg.workbench.views.pipes" name="Pipes" icon="icons/views/pipe.svg" class="org.thalweg.workbench.views.tables.PipesView"/>
  </extension>

  <!-- Managing, generating and comparing alternatives. -->
  <extension point="org.eclipse.ui.views">
    <view id="org.thalweg.workbench.views.alternatives" name="Alternatives" icon="icons/views/alternatives.svg" class="org.thalweg.workbench.alternatives.AlternativesView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.thalweg.workbench.describeAlternative" name="Name and Notes"/>
    <command id="org.thalweg.workbench.markBaseline" name="Mark as Baseline"/>
    <command id="org.thalweg.workbench.runAgain" name="Run Again"/>
    <command id="org.thalweg.workbench.importLoads" name="Import Loads"
        description="Read buildings, parcels, point loads or land uses from a file"/>
    <command id="org.thalweg.workbench.removeLoads" name="Remove Loads"/>
    <command id="org.thalweg.workbench.importObstacles" name="Import Obstacles"
        description="Read existing utilities and no-dig areas from a file"/>
    <command id="org.thalweg.workbench.removeObstacles" name="Remove Obstacles"/>
    <command id="org.thalweg.workbench.secondSystem" name="Plan a Second System"
        description="Lay another sewer around this one, in the same streets"/>
    <command id="org.thalweg.workbench.generateAlternatives" name="Generate Alternatives"
        description="Plan a set of alternatives in one go"/>
    <command id="org.thalweg.workbench.compare" name="Compare Alternatives" defaultHandler="org.thalweg.workbench.compare.CompareHandler"
        description="Show two to four alternatives side by side"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.thalweg.workbench.comparisonEditor" name="Comparison" icon="icons/compare.svg" class="org.thalweg.workbench.compare.ComparisonEditor"/>
  </extension>
</plugin>
