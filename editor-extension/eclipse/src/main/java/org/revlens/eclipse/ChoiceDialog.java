package org.revlens.eclipse;

import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.jspecify.annotations.Nullable;

/** Lets the user pick from a list, in the server's order: the first is the default, or the best. */
final class ChoiceDialog {
  private static final int WIDTH_IN_CHARACTERS = 110;

  private ChoiceDialog() {}

  static @Nullable Integer ask(String title, List<String> rows) {
    var dialog = new ListDialog(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell());
    dialog.setTitle("RevLens");
    // A single & would underline the next letter of a file's name.
    dialog.setMessage(title.replace("&", "&&"));
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(new LabelProvider());
    dialog.setInput(rows);
    dialog.setInitialElementSelections(rows.stream().limit(1).toList());
    dialog.setWidthInChars(WIDTH_IN_CHARACTERS);
    dialog.setHeightInChars(Math.min(30, 2 * rows.size()));
    dialog.setHelpAvailable(false);
    return dialog.open() == Window.OK && dialog.getResult().length > 0
        ? rows.indexOf(dialog.getResult()[0])
        : null;
  }
}
