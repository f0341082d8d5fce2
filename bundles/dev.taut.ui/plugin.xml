<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The window -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Taut" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Taut"/>
      <property name="windowImages" value="icons/taut.svg,icons/taut128.png"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension id="window" point="org.eclipse.e4.workbench.model">
    <processor class="dev.taut.ui.FirstWindow" beforefragment="false" apply="initial"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="dev.taut.ui.perspective" name="Taut" icon="icons/taut.svg" class="dev.taut.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="dev.taut.ui.views" name="Taut"/>
  </extension>
  <!-- There is no help system, and nothing to build. Rare moves stay in the Navigate menu. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.taut.ui.perspective">
      <hiddenMenuItem id="org.eclipse.ui.help.helpContents"/>
      <hiddenMenuItem id="org.eclipse.ui.help.helpSearch"/>
      <hiddenMenuItem id="org.eclipse.ui.help.dynamicHelp"/>
      <hiddenMenuItem id="project"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.window.pinEditor"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="dev.taut.ui.colours" label="Taut"/>
    <colorDefinition id="dev.taut.ui.keyword" categoryId="dev.taut.ui.colours" label="Keyword" value="111,45,160"/>
    <colorDefinition id="dev.taut.ui.number" categoryId="dev.taut.ui.colours" label="Number" value="27,95,168"/>
    <colorDefinition id="dev.taut.ui.string" categoryId="dev.taut.ui.colours" label="Description" value="35,115,60"/>
    <colorDefinition id="dev.taut.ui.comment" categoryId="dev.taut.ui.colours" label="Comment" value="104,112,124"/>
    <colorDefinition id="dev.taut.ui.binding" categoryId="dev.taut.ui.colours" label="Binding limit" value="27,95,168"/>
    <colorDefinition id="dev.taut.ui.violated" categoryId="dev.taut.ui.colours" label="Violated limit" value="179,38,30"/>
    <colorDefinition id="dev.taut.ui.ink" categoryId="dev.taut.ui.colours" label="Text on a card" value="31,38,48"/>
    <colorDefinition id="dev.taut.ui.card" categoryId="dev.taut.ui.colours" label="Card" value="246,248,251"/>
    <colorDefinition id="dev.taut.ui.rule" categoryId="dev.taut.ui.colours" label="Edge of a card" value="218,224,232"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- The Problems view -->
  <extension id="finding" name="Taut problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension id="builder" name="Taut checks" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="dev.taut.ui.markers.Builder"/></builder>
  </extension>
  <extension id="nature" name="Taut" point="org.eclipse.core.resources.natures">
    <runtime><run class="dev.taut.ui.projects.Nature"/></runtime>
    <builder id="dev.taut.ui.builder"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.taut.ui.window.Startup"/>
  </extension>

  <!-- Ways to begin -->
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.taut.ui.welcome" name="Welcome" icon="icons/welcome.svg" class="dev.taut.ui.welcome.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.taut.ui.wizards" name="Taut"/>
    <wizard id="dev.taut.ui.newProblem" name="Problem" category="dev.taut.ui.wizards" icon="icons/new-problem.svg"
            class="dev.taut.ui.wizards.NewProblemWizard">
      <description>Variables, an objective and constraints</description>
    </wizard>
    <wizard id="dev.taut.ui.newStudy" name="Study" category="dev.taut.ui.wizards" icon="icons/new-study.svg"
            class="dev.taut.ui.wizards.NewStudyWizard">
      <description>A comparison of algorithms on problems</description>
    </wizard>
    <wizard id="dev.taut.ui.newProject" name="Project" category="dev.taut.ui.wizards" icon="icons/new-project.svg"
            class="dev.taut.ui.wizards.NewProjectWizard">
      <description>A folder for problems, studies and results</description>
    </wizard>
    <wizard id="dev.taut.ui.newExample" name="Example" category="dev.taut.ui.wizards" icon="icons/examples.svg"
            class="dev.taut.ui.wizards.NewExampleWizard">
      <description>A copy of a problem that comes with Taut</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="dev.taut.ui.newProblem" menuGroupId="a"><enablement/></commonWizard>
    <commonWizard type="new" wizardId="dev.taut.ui.newStudy" menuGroupId="a"><enablement/></commonWizard>
    <commonWizard type="new" wizardId="dev.taut.ui.newProject" menuGroupId="b"><enablement/></commonWizard>
    <commonWizard type="new" wizardId="dev.taut.ui.newExample" menuGroupId="b"><enablement/></commonWizard>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <command id="dev.taut.ui.showWelcome" name="Welcome" description="Show the welcome page and the examples"
             categoryId="org.eclipse.ui.category.help" defaultHandler="dev.taut.ui.welcome.WelcomeHandler"/>
    <command id="dev.taut.ui.openFolder" name="Open Folder" description="Add a folder to the workspace, where it is"
             categoryId="org.eclipse.ui.category.file" defaultHandler="dev.taut.ui.projects.OpenFolderHandler"/>
    <command id="dev.taut.ui.darkTheme" name="Dark Theme" description="Switch between the light and the dark theme"
             categoryId="org.eclipse.ui.category.window" defaultHandler="dev.taut.ui.window.Theme"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <!-- A handler with a condition wins over Eclipse's own. -->
    <handler commandId="org.eclipse.ui.help.aboutAction" class="dev.taut.ui.welcome.AboutHandler">
      <activeWhen>
        <with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="dev.taut.ui.openFolder" label="Open Folder..." mnemonic="F" icon="icons/folder.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=additions">
      <command commandId="dev.taut.ui.darkTheme" mnemonic="D" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="dev.taut.ui.showWelcome" mnemonic="W" icon="icons/welcome.svg"/>
    </menuContribution>
  </extension>
</plugin>
