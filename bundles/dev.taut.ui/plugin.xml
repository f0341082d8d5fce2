<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The window -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Taut" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Taut"/>
      <property name="aboutText" value="Taut&#10;&#10;A workbench for constrained design optimisation."/>
      <property name="aboutImage" value="icons/taut128.png"/>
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
    <e4view id="dev.taut.ui.examples" name="Examples" category="dev.taut.ui.views" icon="icons/examples.svg"
            class="dev.taut.ui.examples.ExamplesPart"/>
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
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.taut.ui.markers.WorkspaceWatch"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.eclipse.ui.views.showView" label="Examples" mnemonic="E" icon="icons/examples.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="dev.taut.ui.examples"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
