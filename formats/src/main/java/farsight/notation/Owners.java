package farsight.notation;

import farsight.spelling.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The owners of a text's lists. Knowing them tells where a name with spaces or signs in it ends.
 */
final class Owners {
  static final String DOTS = "…";
  private static final Set<String> NOTHING =
      Set.of(
          "-", "–", "—", "--", "---", "∅", "ø", "alone", "unassigned", "unmatched", "none", "self");
  private static final int MOST_PARTS = 16;
  private static final String SIGNS = "()[]{}~=:";
  private static final String ENDINGS = ".*'\"…⋮⋯";
  private static final Pattern SPACES = Pattern.compile("[ \u00a0]+");
  private static final String BREAKS = ",;>≻\t";

  private final UnaryOperator<String> naming;

  /** Each name is kept once, however many lists it is in. */
  private final Map<String, String> owners = new HashMap<>();

  /** For a name of several words and signs: the first of them, and how many follow at most. */
  private final Map<String, Integer> compounds = new HashMap<>();

  /** The i of an owner i1. */
  private final Set<Character> letters = new HashSet<>();

  /** {@code naming} gives the name that a word stands for. */
  Owners(UnaryOperator<String> naming) {
    this.naming = naming;
  }

  String of(String word) {
    return naming.apply(Spelling.name(word));
  }

  void add(Label label) {
    add(label.owner());
    add(label.text());
  }

  void add(String word) {
    String name = of(word);
    if (owners.put(name, name) == null) {
      List<int[]> parts = parts(name);
      if (parts.size() > 1 && parts.size() <= MOST_PARTS) {
        compounds.merge(
            name.substring(parts.get(0)[0], parts.get(0)[1]), parts.size() - 1, Math::max);
      } else if (!number(name).equals(name)) {
        letters.add(name.charAt(0));
      }
    }
  }

  /** Whether the word stands for being unmatched, unless it is somebody's name. */
  static boolean isNothing(String word) {
    return NOTHING.contains(word.toLowerCase(Locale.ROOT));
  }

  /** Whether the word is like i9, where there is an i1 but no i9. */
  boolean lacks(String word) {
    return !number(word).equals(word) && letters.contains(word.charAt(0)) && !knows(word);
  }

  boolean has(String word) {
    return owners.containsKey(of(word));
  }

  /** Whether the word names an owner, as i1 does the owner of {@code P_1}. */
  boolean knows(String word) {
    return has(word) || owners.containsKey(number(of(word)));
  }

  /** The 1 of i1. Any other name stays as it is. */
  static String number(String name) {
    return name.length() > 1
            && Character.isLetter(name.charAt(0))
            && name.chars().skip(1).allMatch(Character::isDigit)
        ? name.substring(1)
        : name;
  }

  /** The name in a list, without the quotes, the star or the full stop that it may have there. */
  String entry(String word) {
    String name = of(word);
    String known = owners.get(name);
    if (known != null) {
      return known;
    } else if (name.isEmpty() || ENDINGS.indexOf(name.charAt(name.length() - 1)) < 0) {
      return name;
    }
    return name.matches("\\.{3,4}|…\\.|[⋮⋯]")
        ? DOTS
        : name.replaceFirst("\\.$", "")
            .replaceFirst("^(['\"])(.+)\\1$", "$2")
            .replaceFirst("(?<=.)\\^?\\*$", "");
  }

  static boolean isSign(String word) {
    return word.length() == 1 && SIGNS.contains(word);
  }

  /** Where each word, sign and comma begins and ends. */
  private static List<int[]> parts(String text) {
    List<int[]> parts = new ArrayList<>();
    for (int from = 0, at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      boolean mark = SIGNS.indexOf(c) >= 0 || BREAKS.indexOf(c) >= 0;
      if (mark || Character.isSpaceChar(c)) {
        if (from < at) {
          parts.add(new int[] {from, at});
        }
        if (mark) {
          parts.add(new int[] {at, at + 1});
        }
        from = at + 1;
      }
    }
    return parts;
  }

  /** The words and signs of a list. An owner's name is one word, whatever it holds. */
  List<String> words(String text) {
    if (has(text)) {
      return List.of(text);
    }
    List<int[]> parts = parts(text);
    List<String> words = new ArrayList<>();
    for (int k = 0; k < parts.size(); k++) {
      int from = parts.get(k)[0];
      String word = text.substring(from, parts.get(k)[1]);
      int more =
          compounds.isEmpty()
              ? 0
              : compounds.getOrDefault(
                  of(word), "'\"".indexOf(word.charAt(0)) < 0 ? 0 : MOST_PARTS);
      for (int last = Math.min(k + more, parts.size() - 1); last > k; last--) {
        String longer = text.substring(from, parts.get(last)[1]);
        longer = has(longer) ? longer : SPACES.matcher(longer).replaceAll(" ");
        if (owners.containsKey(entry(longer))) {
          word = longer;
          k = last;
        }
      }
      // Some papers join a list with dashes, as in i1-i3-i2.
      if (word.indexOf('-') > 0
          && !has(word)
          && Stream.of(word.split("-", -1)).allMatch(it -> knows(entry(it)))) {
        words.addAll(List.of(word.split("-", -1)));
      } else if (word.length() > 1 || BREAKS.indexOf(word.charAt(0)) < 0) {
        words.add(word);
      }
    }
    return words;
  }

  /** The words of a text as names, without its signs. */
  Stream<String> entries(String text) {
    return words(text).stream()
        .filter(it -> !isSign(it))
        .map(this::entry)
        .filter(it -> !it.isEmpty());
  }

  /** The share of a text's words that name owners, or stand for names as dots do. */
  double share(String text) {
    return entries(text)
        .mapToInt(
            it -> owners.containsKey(it) || knows(it) || it.equals(DOTS) || it.equals("∅") ? 1 : 0)
        .average()
        .orElse(0);
  }
}
