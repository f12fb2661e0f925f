package org.revlens.lsp.session;

import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.revlens.cost.CostModel;
import org.revlens.cost.Objective;
import org.revlens.ide.jobs.Methods;
import org.revlens.model.Form;
import org.revlens.model.Library;
import org.revlens.work.RefusedException;

/** The user's settings. Their names are promised to clients. */
public record Settings(
    CostModel costModel,
    Library library,
    boolean useDontCares,
    boolean positiveControls,
    double effort,
    OptionalInt maxLines,
    Form form,
    int maxControls) {
  static final Settings DEFAULT =
      new Settings(
          CostModel.QUANTUM,
          Library.TOFFOLI,
          false,
          false,
          1,
          OptionalInt.empty(),
          Form.ANY,
          Integer.MAX_VALUE);

  public Objective objective() {
    return Objective.of(costModel);
  }

  /**
   * These settings after the client's values have changed. One without a value has its default. A
   * bad value is complained of once, and leaves its setting as it was.
   */
  Settings changed(Map<String, String> from, Map<String, String> to, Consumer<String> complain) {
    var change = new Change(this, from, to, complain);
    return new Settings(
        change.read("costModel", Methods::costModel, Settings::costModel),
        change.read("library", Methods::library, Settings::library),
        // VS Code makes a setting's title from its name, so this one has a second.
        Boolean.parseBoolean(to.get("useDontCares"))
            || Boolean.parseBoolean(to.get("useConstantsAndGarbage")),
        change.read("positiveControls", Boolean::valueOf, Settings::positiveControls),
        change.read("effort", Methods::effort, Settings::effort),
        change.read("maxLines", Methods::maxLines, Settings::maxLines),
        change.read("form", Methods::form, Settings::form),
        change.read("maxControls", Methods::maxControls, Settings::maxControls));
  }

  private record Change(
      Settings current,
      Map<String, String> from,
      Map<String, String> to,
      Consumer<String> complain) {
    <T> T read(String name, Function<String, T> parse, Function<Settings, T> setting) {
      String value = to.get(name);
      if (value == null) {
        return setting.apply(DEFAULT);
      }
      try {
        return value.equals(from.get(name)) ? setting.apply(current) : parse.apply(value);
      } catch (RefusedException e) {
        complain.accept(
            "The setting revlens.%s is ignored, because %s.".formatted(name, e.getMessage()));
        return setting.apply(current);
      }
    }
  }
}
