package dev.taut.ui.editor;

import dev.taut.model.assist.Symbols;
import dev.taut.model.edit.Form;
import dev.taut.model.edit.Row;
import dev.taut.model.edit.Sheet;
import dev.taut.ui.Widgets;
import dev.taut.ui.editor.LiveModel.Snapshot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The names in a problem, by kind. */
final class Outline extends ContentOutlinePage {
  /** Longer groups end in a row that shows more, since a tree fills slowly. */
  private static final int SHOWN_AT_ONCE = 50;

  private record Entry(Form form, int place, String label) {}

  private final LiveModel model;
  private final Consumer<Row> reveal;
  private final Consumer<Snapshot> listener = this::show;
  private Map<Form, List<Entry>> groups = Map.of();
  private boolean refreshing;

  Outline(LiveModel model, Consumer<Row> reveal) {
    this.model = model;
    this.reveal = reveal;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer viewer = getTreeViewer();
    Widgets.identify(viewer.getTree(), "outline");
    viewer.setDisplayIncrementally(SHOWN_AT_ONCE);
    viewer.setContentProvider(new Contents());
    viewer.setLabelProvider(new Labels());
    viewer.setInput(this);
    viewer.addSelectionChangedListener(event -> chosen());
    model.listen(listener);
    show(model.latest());
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void dispose() {
    model.forget(listener);
    super.dispose();
  }

  private void chosen() {
    if (!refreshing
        && getTreeViewer().getStructuredSelection().getFirstElement() instanceof Entry entry) {
      model.current().sheet().rows(entry.form()).stream()
          .skip(entry.place())
          .findFirst()
          .ifPresent(reveal);
    }
  }

  private void show(Snapshot snapshot) {
    Map<Form, List<Entry>> old = groups;
    groups = groupsOf(snapshot.sheet());
    TreeViewer viewer = getTreeViewer();
    if (!groups.equals(old) && !viewer.getTree().isDisposed()) {
      refreshing = true;
      viewer.refresh();
      groups.keySet().stream()
          .filter(form -> !old.containsKey(form))
          .forEach(form -> viewer.setExpandedState(form, true));
      refreshing = false;
    }
  }

  private static Map<Form, List<Entry>> groupsOf(Sheet sheet) {
    Map<Form, List<Entry>> groups = new EnumMap<>(Form.class);
    for (Form form : Form.values()) {
      for (Row row : form.isSetting() ? List.<Row>of() : sheet.rows(form)) {
        String name = Symbols.nameOf(sheet.statementOf(row));
        List<Entry> entries = groups.computeIfAbsent(form, key -> new ArrayList<>());
        entries.add(
            new Entry(
                form,
                entries.size(),
                name.isEmpty() ? row.cell(form.columns().get(form == Form.INPUTS ? 0 : 1)) : name));
      }
    }
    return groups;
  }

  @NonNullByDefault({})
  private final class Contents implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return groups.keySet().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return parent instanceof Form form
          ? groups.getOrDefault(form, List.of()).toArray()
          : new Object[0];
    }

    @Override
    public Object getParent(Object element) {
      return element instanceof Entry entry ? entry.form() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof Form;
    }
  }

  @NonNullByDefault({})
  private static final class Labels extends LabelProvider {
    @Override
    public String getText(Object element) {
      if (element instanceof Form form) {
        return form.heading();
      }
      return element instanceof Entry entry ? entry.label() : "";
    }

    @Override
    public Image getImage(Object element) {
      return element instanceof Form form ? Pictures.of(form) : null;
    }
  }
}
