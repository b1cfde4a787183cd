package farsight.input;

import static farsight.problem.Matching.UNASSIGNED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers names in the order in which they are met. A large file has millions of mentions, so they
 * are looked up in the parser's buffer, among flat arrays, and make no objects.
 */
final class NameTable {
  /** Open addressing: the number of a name plus one, or 0. */
  private int[] slots = new int[64];

  private char[] letters = new char[256];

  /** Name k is from {@code starts[k]} to {@code starts[k + 1]} in the letters. */
  private int[] starts = new int[64];

  /** For each name, its place in the declared order plus one, or 0. */
  private int[] places = new int[64];

  private int count;
  private final List<String> declared = new ArrayList<>();

  int number(char[] text, int from, int length) {
    int slot = slot(text, from, length);
    if (slots[slot] == 0) {
      add(slot, text, from, length);
      return count - 1;
    }
    return slots[slot] - 1;
  }

  private int slot(char[] text, int from, int length) {
    int hash = 0;
    for (int k = from; k < from + length; k++) {
      hash = (hash + text[k]) * 0x9E3779B1;
    }
    int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] != 0 && !spells(slots[slot] - 1, text, from, length)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean spells(int name, char[] text, int from, int length) {
    int start = starts[name];
    boolean same = starts[name + 1] - start == length;
    for (int k = 0; same && k < length; k++) {
      same = letters[start + k] == text[from + k];
    }
    return same;
  }

  private void add(int slot, char[] text, int from, int length) {
    int start = starts[count];
    if (start + length > letters.length) {
      letters = Arrays.copyOf(letters, 2 * (start + length));
    }
    System.arraycopy(text, from, letters, start, length);
    slots[slot] = ++count;
    starts[count] = start + length;
    if (2 * count >= slots.length) {
      slots = new int[2 * slots.length];
      starts = Arrays.copyOf(starts, slots.length / 2 + 1);
      places = Arrays.copyOf(places, slots.length / 2 + 1);
      for (int k = 0; k < count; k++) {
        slots[slot(letters, starts[k], starts[k + 1] - starts[k])] = k + 1;
      }
    }
  }

  /** False if the name was declared before. */
  boolean declare(String name) {
    int number = number(name.toCharArray(), 0, name.length());
    boolean fresh = places[number] == 0;
    declared.add(name);
    places[number] = declared.size();
    return fresh;
  }

  /** Whether every name that was met is declared. */
  boolean isComplete() {
    return declared.size() == count;
  }

  List<String> declared() {
    return declared;
  }

  /** Turns a list's numbers into places in the declared order. */
  void renumber(int[] list) {
    for (int k = 0; k < list.length; k++) {
      list[k] = list[k] == UNASSIGNED ? UNASSIGNED : places[list[k]] - 1;
    }
  }
}
