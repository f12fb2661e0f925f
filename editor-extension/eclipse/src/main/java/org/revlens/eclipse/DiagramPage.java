package org.revlens.eclipse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.BrowserFunction;
import org.eclipse.swt.browser.ProgressListener;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * The diagram's page in a browser, with the messages to and from it that VS Code's webview would
 * carry.
 */
final class DiagramPage {
  private static final String BRIDGE =
      "window.acquireVsCodeApi = () => ({ postMessage: (message) =>"
          + " revlensPost(JSON.stringify(message)) });";

  /** WebKitGTK hands a key that the page leaves alone back to Eclipse, which has acted on it. */
  private static final String SHORTCUTS_ONCE =
      "addEventListener('keydown', (event) => { if (event.ctrlKey || event.altKey)"
          + " event.preventDefault(); });";

  private final Browser browser;
  private boolean isLoaded;

  DiagramPage(Composite parent, Consumer<JsonObject> receiver) {
    browser = new Browser(parent, SWT.NONE);
    BrowserFunction unused =
        new BrowserFunction(browser, "revlensPost") {
          @Override
          public @Nullable Object function(Object[] arguments) {
            // Later, since the page may not be called while it is calling.
            browser
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!browser.isDisposed()) {
                        receiver.accept(
                            JsonParser.parseString((String) arguments[0]).getAsJsonObject());
                      }
                    });
            return null;
          }
        };
    // The function exists only once the page has loaded.
    browser.addProgressListener(
        ProgressListener.completedAdapter(
            event -> {
              isLoaded = true;
              browser.execute(BRIDGE + SHORTCUTS_ONCE + PluginFiles.read("diagram/diagram.js"));
            }));
    browser.addListener(SWT.MenuDetect, event -> event.doit = false);
    browser.setText(
        "<!DOCTYPE html><html lang=en-GB><meta charset=UTF-8><style>%s%s</style><body>"
            .formatted(
                PluginFiles.read("diagram/theme.css"), PluginFiles.read("diagram/diagram.css")));
  }

  /** Sends a message with one field beside its type. */
  void post(String type, String field, @Nullable JsonElement value) {
    var message = new JsonObject();
    message.addProperty("type", type);
    if (value != null) {
      message.add(field, value);
    }
    run("window.dispatchEvent(new MessageEvent('message', { data: " + message + " }));");
  }

  /** Takes the colours of an editor. */
  void match(Control text) {
    RGB paper = text.getBackground().getRGB();
    run(
        "document.documentElement.className = '%s'; document.documentElement.style.setProperty('--vscode-editor-background', 'rgb(%d, %d, %d)');"
            .formatted(paper.getHSB()[2] < 0.5 ? "dark" : "", paper.red, paper.green, paper.blue));
  }

  void focus() {
    browser.setFocus();
  }

  private void run(String script) {
    if (isLoaded && !browser.isDisposed()) {
      browser.execute(script);
    }
  }
}
