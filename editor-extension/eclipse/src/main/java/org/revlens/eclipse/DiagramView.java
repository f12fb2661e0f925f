package org.revlens.eclipse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The diagram's view. It follows the active circuit, and passes the page's requests on. */
public final class DiagramView extends ViewPart implements IPartListener2, IDocumentListener {
  private static final String ID = "org.revlens.eclipse.diagram";

  private final ISelectionListener onSelection =
      (part, selection) -> {
        if (isFollowed(part)) {
          postStale(true);
        }
      };

  @SuppressWarnings("UnnecessaryLambda") // The same object must be removed again.
  private final Runnable onNews = () -> Display.getDefault().asyncExec(() -> postStale(false));

  private @Nullable DiagramPage page;
  private @Nullable CircuitEditor followed;

  /** Kept for a page that is still loading. */
  private @Nullable JsonObject counterexample;

  /** Opens the view on an input that fails, if its circuit is the one in sight. */
  static void show(JsonObject counterexample) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    Optional<CircuitEditor> editor =
        Optional.ofNullable(window)
            .map(IWorkbenchWindow::getActivePage)
            .flatMap(active -> CircuitEditor.of(active.getActiveEditor()))
            .filter(active -> active.uri().equals(counterexample.get("uri").getAsString()));
    if (editor.isPresent()) {
      try {
        var view =
            (DiagramView)
                editor
                    .get()
                    .editor()
                    .getSite()
                    .getPage()
                    .showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
        view.follow(editor.get());
        view.reset(counterexample);
      } catch (PartInitException e) {
        Platform.getLog(DiagramView.class).log(e.getStatus());
      }
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    try {
      page = new DiagramPage(parent, this::receive);
    } catch (SWTError noBrowser) {
      new Label(parent, SWT.WRAP)
          .setText("Eclipse has no browser to draw the diagram in. On Linux, install WebKitGTK.");
      return;
    }
    getSite().getPage().addPartListener(this);
    getSite().getPage().addPostSelectionListener(onSelection);
    Client.addListener(onNews);
    CircuitEditor.of(getSite().getPage().getActiveEditor()).ifPresent(this::follow);
  }

  @Override
  public void dispose() {
    Client.removeListener(onNews);
    getSite().getPage().removePartListener(this);
    getSite().getPage().removePostSelectionListener(onSelection);
    if (followed != null) {
      followed.document().removeDocumentListener(this);
    }
    super.dispose();
  }

  @Override
  public void setFocus() {
    if (page != null) {
      page.focus();
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    CircuitEditor.of(part.getPart(false)).ifPresent(this::follow);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    partActivated(part);
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    if (isFollowed(part.getPart(false))) {
      partActivated(part);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (isFollowed(part.getPart(false))) {
      follow(null);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    Display.getDefault().asyncExec(() -> post("edited", "", null));
  }

  private boolean isFollowed(@Nullable IWorkbenchPart part) {
    return followed != null && followed.editor().equals(part);
  }

  private void follow(@Nullable CircuitEditor editor) {
    if (Objects.equals(editor, followed)) {
      return;
    }
    if (followed != null) {
      followed.document().removeDocumentListener(this);
    }
    followed = editor;
    if (editor != null) {
      editor.document().addDocumentListener(this);
    }
    setPartName(editor == null ? "Diagram" : "Diagram: " + editor.editor().getTitle());
    reset(null);
  }

  private void reset(@Nullable JsonObject failingInput) {
    counterexample = failingInput;
    if (page != null) {
      page.match(
          followed == null ? getSite().getShell() : followed.editor().getAdapter(Control.class));
    }
    post("reset", "counterexample", failingInput);
  }

  private void receive(JsonObject message) {
    switch (message.get("type").getAsString()) {
      case "ready" -> reset(counterexample);
      case "focusText" -> {
        if (followed != null) {
          getSite().getPage().activate(followed.editor());
        }
      }
      case "export" -> {
        if (followed != null) {
          Client.export(followed.uri());
        }
      }
      default -> fetch(message);
    }
  }

  /**
   * The page waits for a slice, so it always gets one. The text of the column {@code select} is
   * selected first.
   */
  private void fetch(JsonObject message) {
    JsonObject area = message.getAsJsonObject("area");
    area.add("flipped", message.get("flipped"));
    Runnable answer = () -> ask(area, slice -> post("slice", "slice", slice));
    if (!message.has("select")) {
      answer.run();
      return;
    }
    int column = message.get("select").getAsInt();
    ask(
        JsonParser.parseString(
                "{columns: {from: %d, to: %d}, wires: {from: 0, to: 0}}"
                    .formatted(column, column + 1))
            .getAsJsonObject(),
        slice -> {
          if (followed != null
              && slice instanceof JsonObject found
              && !found.getAsJsonArray("columns").isEmpty()) {
            followed.select(
                found.getAsJsonArray("columns").get(0).getAsJsonObject().getAsJsonObject("span"));
          }
          answer.run();
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure becomes an empty slice.
  private void ask(JsonObject params, Consumer<JsonElement> then) {
    Optional<RevLensServer> server = Client.server();
    if (followed == null || server.isEmpty()) {
      then.accept(JsonNull.INSTANCE);
      return;
    }
    params.addProperty("uri", followed.uri());
    params.add("selection", followed.selection());
    server
        .get()
        .diagram(params)
        .whenCompleteAsync(
            (slice, failure) -> then.accept(slice == null ? JsonNull.INSTANCE : slice),
            Display.getDefault()::asyncExec);
  }

  private void postStale(boolean cursorMoved) {
    post("stale", "cursorMoved", new JsonPrimitive(cursorMoved));
  }

  private void post(String type, String field, @Nullable JsonElement value) {
    if (page != null) {
      page.post(type, field, value);
    }
  }
}
