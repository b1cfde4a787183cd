package farsight.crosscheck;

import farsight.analysis.Engine;
import farsight.direct.MatchingSpace;
import farsight.limit.Setup;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The opinions that a crosscheck compares, by name. */
public final class Opinions {
  /** The cp engine tries length after length, which pays only where paths soon run out. */
  private static final int CP_MATCHINGS = 8;

  private Opinions() {}

  /** Every engine; what auto would do on a larger problem; and both views of the mechanisms. */
  public static Map<String, Opinion> standard() {
    Map<String, Opinion> panel = new LinkedHashMap<>();
    panel.put("direct", Opinion.of(it -> it.withEngine(Engine.DIRECT)));
    panel.put("sat", Opinion.besideDirect(it -> it.withEngine(Engine.SAT)));
    panel.put(
        "cp",
        only(
            probe ->
                !probe.asksForPath()
                    || probe.maxLength().isPresent()
                    || MatchingSpace.fits(probe.problem(), CP_MATCHINGS),
            Opinion.besideDirect(it -> it.withEngine(Engine.CP))));
    panel.put("auto", Opinion.besideDirect(it -> it.withEngine(Engine.AUTO)));
    panel.put(
        "auto, as on a large problem",
        Opinion.besideDirect(it -> it.withEngine(Engine.AUTO).withSetup(Setup.nothingSmall())));
    panel.put(
        "mechanisms",
        only(
            probe -> probe.kind() == Probe.Kind.MECHANISMS,
            (probe, analyzer) -> Optional.of(MechanismCheck.SOUND)));
    panel.put(
        "their declarative models",
        only(probe -> probe.kind() == Probe.Kind.MECHANISMS, MechanismCheck::of));
    return panel;
  }

  private static Opinion only(Predicate<Probe> applies, Opinion opinion) {
    return (probe, analyzer) ->
        applies.test(probe) ? opinion.on(probe, analyzer) : Optional.empty();
  }
}
