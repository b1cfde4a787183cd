package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
  @TempDir Path folder;

  private Run verify(String answer) throws IOException {
    Files.writeString(folder.resolve("answer.json"), answer);
    return Run.line(folder, "verify answer.json");
  }

  private String answer(String query) {
    return Run.line(folder, query + " --format json").field();
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "published", "any-length", "paths", "horizons", "farthest"})
  void everyAnswerToTheCasesHolds(String cases) throws IOException {
    Run run = verify(Run.of("batch", "cases/" + cases + ".jsonl").out());
    assertEquals(0, run.exit(), run.out() + run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path EXAMPLE --from da --to ia --shortest      | \\{"students":\\[[^{]*\\{[^}]*}},      |                             | move 2 fails
          path EXAMPLE --from da --to ia --shortest      | "students":\\["[^]]*]                  | "students":[]               | must consent, but is not in the coalition
          path EXAMPLE --from da --to ia --shortest      | "schools":\\["s2"]                     | "schools":[]                | names the wrong schools
          path EXAMPLE --from da --to ia --shortest      | "length":3                             | "length":2                  | "length" should be 3
          path EXAMPLE --from da --to ia --shortest      | "to":"ia"                              | "to":"ttc"                  | does not end at
          path EXAMPLE --from da --to ia --shortest      | "from":"da"                            | "from":"ttc"                | does not begin at
          path EXAMPLE --from da --to ia --max-length 3  | "maxLength":3                          | "maxLength":2               | longer than the query allows
          path EXAMPLE --from da --to ia --shortest      | "rules":"paper"                        | "rules":"strict"            | does not gain strictly
          path EXAMPLE --from da --to ia --shortest --engine direct | "rules":"paper"                        | "rules":"literal"           | there is one of length 2
          path EXAMPLE --from da --to ia --rules strict  | "rules":"strict"                       | "rules":"paper"             | i1 is willing to move
          path EXAMPLE --from da --to ia --rules strict  | "rules":"strict"                       | "rules":"strict","horizon":2| proves nothing beyond the horizon
          path EXAMPLE --from da --to ia --rules strict  | "answer":"no"                          | "answer":"yes"              | has no "path"
          path EXAMPLE --from da --to ia --rules strict --engine sat | "rules":"strict"           | "rules":"paper"             | some move breaks it
          path EXAMPLE --from ttc --to da                | "to":"da"                              | "to":"ia"                   | i4 gains
          path EXAMPLE --from da --to da                 | "to":"da"                              | "to":"ia"                   | not the same
          path EXAMPLE --from da --to ia --max-length 2 --engine direct | "maxLength":2                          | "maxLength":3               | does not exceed the length
          stable-sets EXAMPLE                            | "count":3(.*"sets":\\[)\\[[^]]*],      | "count":2$1                 | leaves out {[i1:s1,i2:s1,i3:s2,i4:s3]}
          stable-sets EXAMPLE                            | "sets":\\[\\[[^]]*],                   | "sets":[                    | "count" should be 2
          stable-sets EXAMPLE --limit 2                  | "rules":"paper"                        | "rules":"strict"            | is not a stable set
          stable-sets EXAMPLE --containing da --engine direct | \\["da"]                               | ["ia"]                      | leaves out
          stable-sets EXAMPLE --containing da            | "reached-from"                         | "reaches"                   | is false
          stable-sets EXAMPLE --containing da --explain  | "students":\\["[^]]*]                  | "students":[]               | must consent
          check-set EXAMPLE --set da --engine direct | \\["da"]                               | ["ia"]                      | does have a path
          check-set EXAMPLE --set da --set ttc           | \\["da","ttc"]                         | ["ttc"]                     | does not join
          check-set EXAMPLE --set da --engine direct | \\["da"]                               | ["da","empty"]              | calls the violation external
          path EXAMPLE --from da --to ttc --myopic i2    | "myopic":\\["i2"]                     | "myopic":["i1","i2","i3"]   | move 1 fails
          path EXAMPLE --from da --to ttc --myopic i2    | "references":\\{"(..)":.              | "references":{"$1":9        | should be
          search --claim strategy-proof --mechanism ia --max-students 3 --max-schools 3 | "capacity":1 | "capacity":4 | must be from 1 to 3
          search --claim singleton --mechanism ttc --max-students 3 --max-schools 2 --myopic-count 1 | "myopic":\\[[^]]*] | "myopic":[] | does not name 1 myopic student
          check-set EXAMPLE --set ttc --engine direct | \\["ttc"]                              | ["da"]                      | is not a stable set
          reach EXAMPLE --from ttc                       | "from":"ttc"                           | "from":"da"                 | it l
          reach EXAMPLE --from da --limit 1              | "from":"da"                            | "from":"ttc"                | there is no path to
          match EXAMPLE                                  | "stable":false                         | "stable":true               | ttc.stable" should be false
          match EXAMPLE                                  | "blockingPairs":\\[]                   | "blockingPairs":[{"student":"i1","school":"s3"}] | da.stable" should be false
          match EXAMPLE                                  | "mechanisms":.*,"query"                | "mechanisms":{},"stoppedBy":{},"query" | names no kind of limit
          match EXAMPLE                                  | "mechanisms":.*,"query"                | "mechanisms":{},"query"     | no mechanisms at all
          match EXAMPLE                                  | "query"                                | "stoppedBy":{},"query"      | names no kind of limit
          path EXAMPLE --from da --to ia --max-length 2  | "lowerBound":3                         | "lowerBound":99             | there is one of length 3
          path EXAMPLE --from da --to ia                 | "path":                                | "certificate":{},"path":    | says yes, and has a "certificate"
          stable-sets EXAMPLE --containing da            | ,\\{"matching":[^}]*},"obstacle[^}]*}} |                             | leaves out the cover
          stable-matchings EXAMPLE                       | "i4":"s3"                              | "i4":null                   | is not stable
          """)
  void anAlteredAnswerIsRefusedWithItsFirstFault(
      String query, String pattern, String replacement, String fault) throws IOException {
    String answer = answer(query);
    assertEquals(0, verify(answer).exit());
    Run run = verify(answer.replaceFirst(pattern, replacement == null ? "" : replacement));
    assertEquals(3, run.exit(), run.out() + run.err());
    assertTrue(run.out().lines().findFirst().orElseThrow().contains(fault), run.out());
  }

  @Test
  void aTruncatedAnswerIsBadInputAndAnUnknownIsNotVerified() throws IOException {
    String answer = answer("path EXAMPLE --from da --to ia");
    for (int end = 0; end < answer.length(); end += 37) {
      assertEquals(2, verify(answer.substring(0, end)).exit());
    }
    assertEquals(
        4, verify(answer("path EXAMPLE --from da --to ia --engine sat --timeout 1e-9")).exit());
  }

  @Test
  void aSolverNamedInAnAnswerIsNeverRun() throws IOException {
    String answer = answer("path EXAMPLE --from da --to ia --shortest --engine direct");
    assertEquals(
        0,
        verify(answer.replace("\"rules\":", "\"satSolver\":\"no-such-solver\",\"rules\":")).exit());
  }

  @Test
  void aTypedPathIsCheckedUnderTheRulesGiven() throws IOException {
    Files.writeString(
        folder.resolve("path.json"), "[\"da\", \"i1:s2,i3:s1,i4:s3\", {\"i1\": \"s1\"}, \"ia\"]");
    assertEquals(0, Run.line(folder, "verify path.json --problem EXAMPLE").exit());
    assertTrue(
        Run.line(folder, "verify path.json --problem EXAMPLE --rules strict")
            .out()
            .contains("move 1 fails, as i1 does not gain strictly"));
    assertTrue(Run.line(folder, "verify path.json").err().contains("give --problem"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--from da --to ia --shortest --max-coalition 2",
        "--from da --to ia --rules strict",
        "--from ttc --to da --horizon 1 --max-length 6",
        "--from ttc --to empty --horizon 1"
      })
  void aProofIsCheckedAndItsDamageIsSeen(String question) throws IOException {
    String answer = answer("path EXAMPLE --proof proof " + question);
    assertTrue(verify(answer).out().contains("checked the DRUP proof"));
    for (Path file :
        List.of(folder.resolve("proof/proof.drup"), folder.resolve("proof/formula.cnf"))) {
      String whole = Files.readString(file);
      for (String damaged : List.of("", whole.substring(0, whole.length() - 2), "x" + whole)) {
        Files.writeString(file, damaged);
        Run run = verify(answer);
        assertTrue(
            (run.exit() == 2 || run.exit() == 3)
                && (run.out() + run.err()).contains(file.getFileName().toString()),
            run.toString());
      }
      Files.writeString(file, whole);
    }
  }

  @Test
  void aFormulaThatHoldsTheEmptyClauseNeedsNoStep() throws IOException {
    String answer = answer("path EXAMPLE --from empty --to ttc --shortest --proof proof");
    Files.writeString(folder.resolve("proof/proof.drup"), "");
    assertEquals(0, verify(answer).exit());
  }

  @ParameterizedTest
  @CsvSource({
    "path EXAMPLE --from da --to ia, --problem EXAMPLE --rules paper, 0",
    "path EXAMPLE --from da --to ia, --problem other.json, 3",
    "path EXAMPLE --from da --to ia, --rules strict, 3",
    "path EXAMPLE --from da --to ia, --horizon 9, 3",
    "path EXAMPLE --from da --to ia --max-coalition 2, --max-coalition 3, 3",
    "path EXAMPLE --from da --to ia --shortest, --proof nowhere, 2",
    "path EXAMPLE --from da --to ia, --horizon none --max-coalition none, 0",
    "path EXAMPLE --from da --to ia --horizon 3, --horizon none, 3",
    "path EXAMPLE --from da --to ia --max-coalition 2, --max-coalition none, 3",
    "path EXAMPLE --from da --to ia, --myopic i1, 3",
    "path EXAMPLE --from da --to ia --myopic i1, --farsighted i2 --farsighted i3 --farsighted i4, 0",
    "path EXAMPLE --from da --to ia --myopic i1, --myopic=, 3",
    "path EXAMPLE --from da --to ia, --myopic nobody, 2",
    "census --claim stable --mechanism da --students 2 --capacities 1, --myopic i1, 2",
    "path EXAMPLE --from da --to ia, --scores, 2",
    "stable-sets EXAMPLE, --proof ., 2",
    "stable-sets EXAMPLE, --timeout 1e-9, 4",
    "match EXAMPLE, --rules strict, 2",
    "census --claim stable --mechanism da --students 2 --capacities 1, --problem EXAMPLE, 2"
  })
  void anOptionHasItsEffectOrIsRefused(String query, String options, int exit) throws IOException {
    Run.line(folder, "generate --students 4 --schools 3 --output other.json");
    Files.writeString(folder.resolve("answer.json"), answer(query));
    assertEquals(exit, Run.line(folder, "verify answer.json " + options).exit());
  }

  @Test
  void itSaysWhatItVerifiedAndWhatItLeft() throws IOException {
    Files.writeString(
        folder.resolve("answer.json"),
        answer("match EXAMPLE --mechanism da").replace("\"stable\":", "\"fair\":true,\"stable\":"));
    Run run = Run.line(folder, "verify answer.json --format json");
    assertTrue(
        run.field("question").endsWith("(4 students, 3 schools): what does da give?\""), run.out());
    assertEquals("[\"mechanisms.da.fair\"]", run.field("unchecked"));
    assertEquals("false", run.field("independent"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path large.json --from da --to ttc --shortest",
            "path large.json --from ttc --to da --shortest", "path large.json --from da --to ia",
        "stable-sets large.json --containing da", "stable-sets large.json --containing eadam",
            "stable-sets large.json --containing ttc",
        "stable-sets large.json --containing sd", "check-set large.json --set ttc --horizon 3",
            "check-set large.json --set ttc --horizon 1"
      })
  void aLargeAnswerIsCheckedIndependentlyAndInFull(String query) throws IOException {
    Run.line(folder, "generate --students 300 --schools 15 --correlation 0.3 --output large.json");
    Files.writeString(folder.resolve("answer.json"), answer(query));
    Run run = Run.line(folder, "verify answer.json --format json");
    assertEquals(
        List.of("\"yes\"", "[]", "true"),
        List.of(run.field("answer"), run.field("unchecked"), run.field("independent")),
        run.field("checks"));
  }

  @Test
  void aProofMayNotSkipToItsEnd() throws IOException {
    String answer =
        answer("path EXAMPLE --from ttc --to da --horizon 1 --max-length 6 --proof proof");
    Files.writeString(folder.resolve("proof/proof.drup"), "0\n");
    assertTrue(verify(answer).out().contains("line 1 does not follow"));
  }

  /** These files are of format version 1, and must never be written anew. */
  @ParameterizedTest
  @ValueSource(strings = {"answers.jsonl", "bounded.json", "invariant.json", "ending.json"})
  void answersAndProofsThatUsersHaveStoredStillVerify(String file) {
    Run run = Run.line(Path.of("src/test/resources/format-1"), "verify " + file);
    assertEquals(0, run.exit(), run.out() + run.err());
  }

  @Test
  void itSaysThatWordsAreNotChecked() throws IOException {
    String answer =
        answer("path EXAMPLE --from ttc --to da")
            .replaceFirst(
                "\"reason\":\"[^\"]*\"", "\"reason\":\"Yes.\",\"rendered\":{\"text\":\"Yes.\"}");
    assertTrue(verify(answer).out().contains("Unchecked: the words in basis, reason and rendered"));
  }

  @Test
  void aNewPathIsAnIndependentCheckWhoeverFoundIt() throws IOException {
    Run.line(folder, "generate --students 12 --schools 4 --output large.json");
    assertTrue(
        verify(answer("reach large.json --from empty --limit 3"))
            .out()
            .contains("Independent: yes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      census --claim stable --mechanism da --students 2 --capacities 1 --myopic-count 1         | every choice of 1 myopic student
      census --claim stable --mechanism da --students 4 --schools 2 --random 2 --myopic-share 1 | who are myopic (4 of 4)
      foresight EXAMPLE --to empty --by horizon --max-horizon 2                                 | paper rules: how long must the horizon be, up to 2,
      stable-sets EXAMPLE --limit 2                                                             | up to 2 of them?
      """)
  void theQuestionIsStatedAsItWasAsked(String query, String words) throws IOException {
    Run run = verify(answer(query));
    assertTrue(run.exit() == 0 && run.out().contains(words), run.out());
  }
}
