<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.taut.ui.problem" name="Taut problem" base-type="org.eclipse.core.runtime.text"
                  file-extensions="taut" default-charset="UTF-8" describer="dev.taut.ui.editor.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.taut.ui.editor" name="Problem Editor" default="true" icon="platform:/plugin/dev.taut.ui/icons/taut.svg"
            class="org.eclipse.ui.genericeditor/org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
            contributorClass="org.eclipse.ui.editors/org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="dev.taut.ui.problem"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="dev.taut.ui.problem" icon="platform:/plugin/dev.taut.ui/icons/taut.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.taut.ui.problem" class="dev.taut.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="dev.taut.ui.problem" class="dev.taut.ui.editor.ProblemReconciler"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.annotationModelCreation">
    <factory contentTypeId="dev.taut.ui.problem" class="dev.taut.ui.editor.AnnotationModels"/>
  </extension>
</plugin>
