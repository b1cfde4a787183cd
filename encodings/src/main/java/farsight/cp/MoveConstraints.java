package farsight.cp;

import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Problem;
import org.chocosolver.solver.variables.BoolVar;

/** The rules of one move between two matchings, as constraints. */
record MoveConstraints(Logic logic, Problem problem, Rules rules) {
  MoveConstraints {
    rules
        .foresight()
        .require(
            "the constraint model",
            Foresight.FULL,
            Foresight.MYOPIC,
            Foresight.HORIZON,
            Foresight.MIXED,
            Foresight.MIXED_HORIZON);
  }

  /** Students who are not myopic compare their places with those in {@code ahead}. */
  void post(MatchingVars before, MatchingVars after, MatchingVars ahead) {
    int n = problem.studentCount();
    int limit = rules.maxCoalition().orElse(n);
    BoolVar[] member = new BoolVar[n];
    BoolVar[] gainer = new BoolVar[n];
    for (int i = 0; i < n; i++) {
      MatchingVars reference = rules.isMyopic(i) ? after : ahead;
      BoolVar gains = reference.isBetter(i, before);
      BoolVar content = everyMemberMustGain() ? gains : logic.not(before.isBetter(i, reference));
      // Without a limit, everyone who is content may as well be in the coalition.
      member[i] = limit < n ? logic.and(logic.model().boolVar(), content) : content;
      gainer[i] = limit < n ? logic.and(member[i], gains) : gains;
    }
    logic.require(gainer);
    logic.atMost(limit, member);
    for (int s = 0; s < problem.schoolCount(); s++) {
      school(s, before, after, member);
    }
  }

  private void school(int school, MatchingVars before, MatchingVars after, BoolVar[] member) {
    BoolVar[] enters = new BoolVar[member.length];
    BoolVar[] leaves = new BoolVar[member.length];
    BoolVar[] involved = new BoolVar[member.length];
    for (int rank = 0; rank < member.length; rank++) {
      int i = problem.studentAt(school, rank);
      enters[rank] = logic.and(logic.not(before.at(i, school)), after.at(i, school));
      leaves[rank] = logic.and(before.at(i, school), logic.not(after.at(i, school)));
      involved[rank] = logic.or(before.at(i, school), after.at(i, school));
    }
    BoolVar overflows = logic.moreThan(problem.capacity(school), involved);
    if (!overflows.isInstantiatedTo(0)) {
      PriorityPropagator.constraint(overflows, enters, leaves).post();
    }
    for (int rank = 0; rank < member.length; rank++) {
      BoolVar consents = member[problem.studentAt(school, rank)];
      logic.require(logic.not(enters[rank]), consents);
      if (leaversConsent()) {
        logic.require(logic.not(leaves[rank]), overflows, consents);
      }
    }
  }

  boolean leaversConsent() {
    return switch (rules.ruleSet()) {
      case PAPER, STRICT -> true;
      case LITERAL -> false;
    };
  }

  boolean everyMemberMustGain() {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> false;
    };
  }
}
