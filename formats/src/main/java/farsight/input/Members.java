package farsight.input;

import farsight.json.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The members of a JSON object, whose keys each have several spellings, in any letter case. */
final class Members {
  private final Node object;
  private final String what;
  private final Map<String, Node> members = new HashMap<>();

  /**
   * @param keys each a key, then a bar, and a pattern for its other spellings
   * @param ignored keys that say nothing of the problem
   */
  Members(Node object, String what, List<Pattern> keys, Set<String> ignored) {
    this.object = object;
    this.what = what;
    object
        .object(what)
        .forEach(
            (given, member) -> {
              String word = given.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
              Optional<String> key =
                  keys.stream()
                      .filter(it -> it.matcher(word).matches())
                      .map(Members::usual)
                      .findFirst();
              if (key.isEmpty() && !ignored.contains(given)) {
                throw member.error(
                    "%s has an unknown key \"%s\"; it may have %s",
                    what,
                    given,
                    keys.stream().map(Members::usual).collect(Collectors.joining(", ")));
              } else if (key.isPresent() && members.put(key.get(), member) != null) {
                throw member.error("%s gives its %s twice, here as \"%s\"", what, key.get(), given);
              }
            });
  }

  static List<Pattern> keys(String... patterns) {
    return Stream.of(patterns).map(Pattern::compile).toList();
  }

  private static String usual(Pattern key) {
    return key.pattern().split("\\|", 2)[0];
  }

  Optional<Node> optional(String key) {
    return Optional.ofNullable(members.get(key));
  }

  Node required(String key) {
    return optional(key).orElseThrow(() -> object.error(what + " has no \"" + key + "\""));
  }
}
