package farsight.command.saved;

import farsight.path.NoPath;
import farsight.path.NoPath.Conflict;
import farsight.path.NoPath.Deadlock;
import farsight.path.NoPath.Invariant;
import farsight.path.NoPath.NoLongEnding;
import farsight.path.NoPath.NotUndoable;
import farsight.path.NoPath.Requirement;
import farsight.path.NoPath.Stranded;
import farsight.path.NoPath.TooShort;

/** The "certificate" of a no to a path question. */
final class NoPathJson {
  private NoPathJson() {}

  static NoPath map(Codecs codecs, Mapping<NoPath> json) {
    return switch (json.field("kind", Codec.id(NoPath.Kind.values()), NoPath::kind)) {
      case SAME_MATCHING -> new NoPath.SameMatching();
      case NOBODY_GAINS -> new NoPath.NobodyGains();
      case STABLE_START -> new NoPath.StableStart();
      case DEAD_START -> new NoPath.DeadStart();
      case NO_WALK -> new NoPath.NoWalk(false);
      case WALKS_REPEAT -> new NoPath.NoWalk(true);
      case EXHAUSTED -> new NoPath.Exhausted();
      case STRANDED ->
          new Stranded(json.field("student", codecs.student(), Stranded.class, Stranded::student));
      case DEADLOCK ->
          new Deadlock(
              json.field("students", codecs.students(), Deadlock.class, Deadlock::students));
      case NOT_UNDOABLE ->
          new NotUndoable(
              json.field("student", codecs.student(), NotUndoable.class, NotUndoable::student));
      case TOO_SHORT ->
          new TooShort(
              json.field("lowerBound", Codec.whole(0), TooShort.class, TooShort::lowerBound),
              json.as(TooShort.class)
                  .field("argument", Codec.text(), TooShort::argument, json.savedReason()));
      case NO_LONG_ENDING ->
          new NoLongEnding(
              json.field("length", Codec.whole(1), NoLongEnding.class, NoLongEnding::length));
      case INVARIANT ->
          new Invariant(
              json.field(
                  "clauses",
                  codecs.placement().list().list(),
                  Invariant.class,
                  Invariant::clauses));
      case CONFLICT ->
          new Conflict(
              json.field(
                  "requirements",
                  requirement(codecs).list(),
                  Conflict.class,
                  Conflict::requirements));
    };
  }

  private static Codec<Requirement> requirement(Codecs codecs) {
    return Codec.object(
        json ->
            new Requirement(
                json.field("rule", Codec.id(NoPath.Rule.values()), Requirement::rule),
                json.optionalInt("student", codecs.student(), Requirement::student),
                json.optionalInt("school", codecs.place(), Requirement::school)));
  }
}
