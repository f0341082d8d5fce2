<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <e4view id="dev.taut.ui.result" name="Result" category="dev.taut.ui.views" icon="platform:/plugin/dev.taut.ui/icons/result.svg"
            class="dev.taut.ui.run.result.ResultPart"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="dev.taut.ui.commands" name="Taut"/>
    <command id="dev.taut.ui.run" categoryId="dev.taut.ui.commands" name="Run Problem"
             description="Search for the best design" defaultHandler="dev.taut.ui.run.RunHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="dev.taut.ui.run" icon="platform:/plugin/dev.taut.ui/icons/run.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.taut.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="dev.taut.ui.menu.run" label="Run" mnemonic="R">
        <command commandId="dev.taut.ui.run" mnemonic="R"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="dev.taut.ui.toolbar" label="Taut">
        <command commandId="dev.taut.ui.run" label="Run" tooltip="Run Problem" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="dev.taut.ui.run">
        <visibleWhen checkEnabled="false">
          <or>
            <with variable="activePartId"><equals value="dev.taut.ui.editor"/></with>
            <with variable="activeMenuSelection">
              <count value="1"/>
              <iterate>
                <instanceof value="org.eclipse.core.resources.IFile"/>
                <test property="org.eclipse.core.resources.extension" value="taut"/>
              </iterate>
            </with>
          </or>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
