package farsight.notation;

import farsight.spelling.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The owners of a text's lists. Knowing them tells where a name with spaces in it ends. */
final class Names {
  static final String DOTS = "…";
  static final Set<String> NOTHING = Set.of("-", "–", "—", "--", "---", "∅", "Ø");

  private static final int MOST_WORDS = 8;
  private static final String SIGNS = "()[]{}~=:";
  private static final String BREAKS = ",;>≻\t";

  private final UnaryOperator<String> naming;

  /** Each name is kept once, however many lists it is in. */
  private final Map<String, String> owners = new HashMap<>();

  private int longest = 1;

  /** {@code naming} gives the name that a word stands for. */
  Names(UnaryOperator<String> naming) {
    this.naming = naming;
  }

  String of(String word) {
    return naming.apply(Spelling.name(word));
  }

  void add(Label label) {
    for (String word : List.of(label.owner(), label.text())) {
      String name = of(word);
      owners.put(name, name);
      longest = Math.max(longest, Math.min(MOST_WORDS, name.split(" ", -1).length));
    }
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

  /** The words and signs of a list. Spaces part words, except within the name of an owner. */
  List<String> words(String text) {
    if (has(text)) {
      return List.of(text);
    }
    List<String> words = new ArrayList<>();
    List<String> phrase = new ArrayList<>();
    for (int from = 0, at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ',';
      boolean sign = SIGNS.indexOf(c) >= 0;
      boolean ends = sign || BREAKS.indexOf(c) >= 0;
      if (ends || Character.isSpaceChar(c)) {
        if (from < at) {
          phrase.add(text.substring(from, at));
        }
        from = at + 1;
      }
      if (ends) {
        join(phrase, words);
        phrase.clear();
      }
      if (sign) {
        words.add(String.valueOf(c));
      }
    }
    return words;
  }

  private void join(List<String> phrase, List<String> words) {
    for (int from = 0, to; from < phrase.size(); from = to) {
      to = Math.min(phrase.size(), from + longest);
      while (to > from + 1
          && !owners.containsKey(entry(String.join(" ", phrase.subList(from, to))))) {
        to--;
      }
      String word = to == from + 1 ? phrase.get(from) : String.join(" ", phrase.subList(from, to));
      // Some papers join a list with dashes, as in i1-i3-i2.
      if (word.indexOf('-') > 0
          && !has(word)
          && Stream.of(word.split("-", -1)).allMatch(it -> knows(entry(it)))) {
        words.addAll(List.of(word.split("-", -1)));
      } else {
        words.add(word);
      }
    }
  }

  /** Whether a list holds this name, be it an owner's or not. */
  boolean mentions(String list, String name) {
    return list.contains(name) && (name.contains(" ") || words(list).contains(name));
  }

  /** The share of a text's words that name owners, or stand for names as dots do. */
  double share(String text) {
    return words(text).stream()
        .filter(it -> !isSign(it))
        .map(this::entry)
        .filter(it -> !it.isEmpty())
        .mapToInt(
            it -> owners.containsKey(it) || knows(it) || it.equals(DOTS) || it.equals("∅") ? 1 : 0)
        .average()
        .orElse(0);
  }
}
