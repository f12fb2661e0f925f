package org.revlens.ide.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.revlens.format.Span;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.jobs.Job;

/**
 * What a place in a document offers, sorted into a short menu and the rest. Nothing in it is known
 * to be refused.
 *
 * @param others all that is no fix, with the likeliest first
 */
public record LightBulb(Span place, List<Action> fixes, List<Action.Start> others) {
  /** With the one that leads to the rest. */
  private static final int MOST_GENERAL_ENTRIES = 4;

  public static LightBulb at(Analysis analysis, Span place) {
    var refusals = new Refusals(analysis);
    var fixes = new ArrayList<Action>();
    var others = new ArrayList<Action.Start>();
    for (Action action : Actions.at(analysis, place)) {
      if (action instanceof Action.Start start && refusals.foresees(start)) {
        continue;
      }
      if (action instanceof Action.Start start && start.kind() != Action.Kind.QUICK_FIX) {
        others.add(start);
      } else {
        fixes.add(action);
      }
    }
    return new LightBulb(place, fixes, others);
  }

  /**
   * The few general entries that follow the fixes.
   *
   * @param taken how many of those the caller adds itself
   */
  public List<Action> general(int taken) {
    var menu = new ArrayList<Action>();
    others.stream()
        .filter(action -> action.kind() == Action.Kind.REFACTOR)
        .limit(MOST_GENERAL_ENTRIES - 1L - taken)
        .forEach(menu::add);
    if (menu.size() < others.size()) {
      menu.add(
          new Action.Start(
              Action.Kind.REFACTOR, "More actions…", Job.MORE, Map.of(), place, List.of()));
    }
    return menu;
  }

  /** Editors keep these in a menu of their own. */
  public List<Action> sourceActions() {
    return others.stream().<Action>map(action -> action.as(Action.Kind.SOURCE)).toList();
  }
}
