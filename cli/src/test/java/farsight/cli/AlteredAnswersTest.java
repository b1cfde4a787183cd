package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.io.OutputFile;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Alters each field of each kind of answer in turn. What still verifies must still be true. */
class AlteredAnswersTest {
  private static final Set<String> PROSE =
      Set.of("basis", "reason", "argument", "established", "query");

  /** Evidence may be altered into other evidence for the same verdict. A verdict may not. */
  private static final Set<String> EVIDENCE =
      Set.of(
          "path",
          "paths",
          "certificate",
          "bound",
          "results",
          "violation",
          "witness",
          "provenance",
          "improvingTrade");

  /**
   * These alterations only claim less: a method or a certificate is left out, or a list is not
   * whole.
   */
  private static final Set<String> WEAKENINGS =
      Set.of(".provenance[]", ".results[]", ".certificate.allListed=");

  private static final List<String> PLACES = Arrays.asList("s1", "s2", "s3", null);
  private static final List<String> STUDENTS = List.of("i1", "i2", "i3", "i4");

  @TempDir Path folder;
  private final Random random = new Random(11);

  /** A field, and an answer in which only that differs. */
  private record Alteration(String field, Object answer) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path EXAMPLE --from da --to ia --shortest",
        "path EXAMPLE --from da --to ia --max-length 2",
        "path EXAMPLE --from da --to ia --max-length 2 --explain",
        "path EXAMPLE --from da --to ia --rules strict",
        "path EXAMPLE --from da --to ia --rules strict --engine sat",
        "path EXAMPLE --from ttc --to da --horizon 2 --shortest",
        "path EXAMPLE --from da --to ttc --myopic i2 --shortest",
        "reach EXAMPLE --from da --rules strict",
        "reach EXAMPLE --to da --rules strict",
        "farthest EXAMPLE --to ttc",
        "farthest EXAMPLE --to da",
        "path EXAMPLE --from da --to ttc --horizon 1",
        "check-set EXAMPLE --set da",
        "check-set EXAMPLE --set da --set ttc",
        "check-set EXAMPLE --set ia",
        "stable-sets EXAMPLE --containing i1:s2",
        "stable-sets EXAMPLE --containing ttc",
        "stable-sets EXAMPLE --rules strict",
        "stable-matchings EXAMPLE",
        "match EXAMPLE --mechanism eadam,ia --consenting i1,i2 --baseline da",
        "match EXAMPLE --mechanism ttc,da --trace --explain i4",
        "ask EXAMPLE 'exists set V, m in V, student i: m(i) = s3 and i = i2'",
        "ask EXAMPLE 'forall student i, school s: not blocks(i, s, ttc)'",
        "ask EXAMPLE 'forall matching m: stable(m) implies m = da'",
        "ask EXAMPLE 'count matching m: efficient(m)'",
        "ask EXAMPLE 'list student i, place x: da(i) = x'",
        "ask EXAMPLE 'max matching m where efficient(m): sum student i: rank(i, m(i))'",
        "path EXAMPLE --from da --to ttc --shortest --where 'forall move a -> b: b(i2) != none'",
        "path EXAMPLE --from da --to ttc --where 'forall move a -> b: not acts(i3, a, b)'",
        "path EXAMPLE --from da --to ttc --max-length 2 --minimize 'count move a -> b: b(i2) = none'",
        "census --claim 'da = ttc' --given-not ergin_acyclic --students 3 --capacities 1,1",
        "census --claim singleton --mechanism da --students 3 --capacities 1,1",
        "search --claim stable --mechanism da --max-students 2 --max-schools 2"
      })
  void noFieldCanBeMadeFalse(String query) throws IOException {
    Object answer = plain(JsonReader.read(Run.line(folder, query + " --format json").out(), query));
    assertEquals("[]", verify(answer).field("unchecked"));
    Map<String, List<Alteration>> byField =
        alterations(answer, "", it -> it).stream()
            .collect(Collectors.groupingBy(Alteration::field, TreeMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Alteration>> entry : byField.entrySet()) {
      String field = entry.getKey();
      List<Alteration> some = entry.getValue();
      Collections.shuffle(some, random);
      if (WEAKENINGS.contains(field)) {
        continue;
      }
      if (Arrays.stream(field.split("\\W+")).anyMatch(EVIDENCE::contains)) {
        assertTrue(some.stream().anyMatch(it -> rejects(it.answer())), field + " is never checked");
      } else {
        some.stream()
            .limit(3)
            .forEach(
                it ->
                    assertTrue(
                        rejects(it.answer()), field + " in " + JsonWriter.line(it.answer())));
      }
    }
  }

  private boolean rejects(Object answer) {
    Run run = verify(answer);
    assertNotEquals(1, run.exit(), run.err());
    return run.exit() != 0;
  }

  private Run verify(Object answer) {
    OutputFile.write(folder.resolve("answer.json"), JsonWriter.line(answer));
    return Run.line(folder, "verify answer.json --format json");
  }

  private static Object plain(Node node) {
    if (node.isObject()) {
      JsonObject members = new JsonObject();
      node.object("").forEach((key, member) -> members.put(key, plain(member)));
      return members;
    }
    return node.isArray()
        ? node.array("").stream().map(AlteredAnswersTest::plain).toList()
        : node.value();
  }

  /** Every change of one value, and every loss or repetition of one item of a list. */
  private static List<Alteration> alterations(
      Object value, String field, UnaryOperator<Object> whole) {
    List<Alteration> all = new ArrayList<>();
    if (value instanceof JsonObject members) {
      members.forEach(
          (key, member) -> {
            if (!PROSE.contains(key)) {
              String name = field + "." + (STUDENTS.contains(key) ? "student" : key);
              all.addAll(
                  alterations(
                      member,
                      name,
                      it -> whole.apply(new JsonObject().withAll(members).with(key, it))));
            }
          });
    } else if (value instanceof List<?> items) {
      for (int k = 0; k < items.size(); k++) {
        int index = k;
        UnaryOperator<Object> replaced =
            it -> {
              List<Object> copy = new ArrayList<>(items);
              copy.set(index, it);
              return whole.apply(copy);
            };
        all.addAll(alterations(items.get(k), field + "[]", replaced));
        List<Object> fewer = new ArrayList<>(items);
        fewer.remove(k);
        all.add(new Alteration(field + "[]", whole.apply(fewer)));
      }
    } else {
      others(value)
          .filter(it -> !Objects.equals(it, value))
          .forEach(
              it ->
                  all.add(
                      new Alteration(field + (field.endsWith("]") ? "" : "="), whole.apply(it))));
    }
    return all;
  }

  private static Stream<?> others(Object value) {
    if (value instanceof Boolean flag) {
      return Stream.of(!flag);
    } else if (value instanceof BigDecimal number) {
      return Stream.of(
          number.add(BigDecimal.ONE), number.subtract(BigDecimal.ONE), BigDecimal.valueOf(99));
    } else if (PLACES.contains(value)) {
      return PLACES.stream();
    }
    return STUDENTS.contains(value)
        ? STUDENTS.stream()
        : Stream.of("yes", "no", "reaches", "internal", "stranded", "above-da", "cp");
  }
}
