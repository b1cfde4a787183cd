package farsight.json;

import farsight.problem.BadInputException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value from a user's file or command line, and where it stands. Each accessor takes the words
 * for what the value is, so that a wrong type gets a message in the user's terms.
 *
 * @param value a map from text to nodes, a list of nodes, text, a BigDecimal, a Boolean or null
 * @param line counted from 1, or 0 if the origin has no lines
 * @param column counted from 1, or 0 for none
 */
public record Node(@Nullable Object value, String origin, int line, int column) implements Placed {
  /** Wraps maps, lists, text, numbers and booleans. Nodes among them keep their own places. */
  public static Node of(@Nullable Object plain, String origin) {
    if (plain instanceof Node node) {
      return node;
    }
    Object value = plain;
    if (plain instanceof Map<?, ?> map) {
      Map<String, Node> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(String.valueOf(key), of(member, origin)));
      value = members;
    } else if (plain instanceof List<?> list) {
      value = list.stream().map(item -> of(item, origin)).toList();
    } else if (plain instanceof Number number) {
      value = new BigDecimal(number.toString());
    }
    return new Node(value, origin, 0, 0);
  }

  /** The text, after the name of this place. */
  public String remark(String text) {
    String place = (line == 0 ? "" : ", line " + line) + (column == 0 ? "" : ", column " + column);
    return origin + place + ": " + text;
  }

  @Override
  public Node place() {
    return this;
  }

  /** Another value at this place. */
  public Node holding(@Nullable Object other) {
    return new Node(other, origin, line, column);
  }

  /** Runs work whose complaints name no place, and gives them this one. */
  public <T> T locating(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public boolean isNull() {
    return value == null;
  }

  public boolean isObject() {
    return value instanceof Map;
  }

  public boolean isArray() {
    return value instanceof List;
  }

  @SuppressWarnings("unchecked")
  public Map<String, Node> object(String what) {
    if (value instanceof Map<?, ?> map) {
      return (Map<String, Node>) map;
    }
    throw mustBe(what, "an object");
  }

  /** The object, which may have no keys but these. */
  public Map<String, Node> object(String what, Collection<String> keys) {
    Map<String, Node> members = object(what);
    members.forEach(
        (key, member) -> {
          if (!keys.contains(key)) {
            throw member.error(
                "%s has an unknown key \"%s\"; it may have %s", what, key, String.join(", ", keys));
          }
        });
    return members;
  }

  /** A member that the object must have. */
  public Node get(String what, String key) {
    Node member = object(what).get(key);
    if (member == null) {
      throw error(what + " has no \"" + key + "\"");
    }
    return member;
  }

  @SuppressWarnings("unchecked")
  public List<Node> array(String what) {
    if (value instanceof List<?> list) {
      return (List<Node>) list;
    }
    throw mustBe(what, "a list");
  }

  public String text(String what) {
    if (value instanceof String text) {
      return text;
    }
    throw mustBe(what, "text");
  }

  /** A student's or a school's name, which may be written as a number. */
  public String name(String what) {
    return value instanceof BigDecimal number ? number.toString() : text(what);
  }

  public boolean flag(String what) {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw mustBe(what, "true or false");
  }

  public BigDecimal number(String what) {
    if (value instanceof BigDecimal number) {
      return number;
    }
    throw mustBe(what, "a number");
  }

  public long whole(String what, long least, long most) {
    BigDecimal number = number(what);
    if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
      throw mustBe(
          what,
          least == 1
              ? "positive"
              : least == 0 ? "zero or more, never negative" : "at least " + least);
    }
    if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw mustBe(what, "at most " + most);
    }
    if (number.stripTrailingZeros().scale() > 0) {
      throw mustBe(what, "a whole number");
    }
    return number.longValue();
  }

  public int whole(String what, int least) {
    return (int) whole(what, least, Integer.MAX_VALUE);
  }

  private BadInputException mustBe(String what, String wanted) {
    String found = isObject() ? "an object" : isArray() ? "a list" : JsonWriter.line(value);
    return error(what + " must be " + wanted + ", but is " + found);
  }
}
