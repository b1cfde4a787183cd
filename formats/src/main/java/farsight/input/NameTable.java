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
  /**
   * An entry begins with its name's number and length, each in two chars. One look at memory then
   * finds all of it.
   */
  private static final int HEADER = 4;

  /** Open addressing: where an entry's letters begin, or 0. */
  private int[] slots = new int[64];

  private char[] entries = new char[256];
  private int used;

  /** For each name, its place in the declared order plus one, or 0. */
  private int[] places = new int[64];

  private int count;
  private final List<String> declared = new ArrayList<>();

  int number(char[] text, int from, int length) {
    int start = slots[slot(text, from, length)];
    return start == 0 ? add(text, from, length) : whole(start - HEADER);
  }

  private int whole(int at) {
    return entries[at] << Character.SIZE | entries[at + 1];
  }

  private int slot(char[] text, int from, int length) {
    int hash = 0;
    for (int k = from; k < from + length; k++) {
      hash = (hash + text[k]) * 0x9E3779B1;
    }
    int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] != 0 && !spells(slots[slot], text, from, length)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean spells(int start, char[] text, int from, int length) {
    boolean same = whole(start - 2) == length;
    for (int k = 0; same && k < length; k++) {
      same = entries[start + k] == text[from + k];
    }
    return same;
  }

  private int add(char[] text, int from, int length) {
    if (used + HEADER + length > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (used + HEADER + length));
    }
    for (int value : new int[] {count, length}) {
      entries[used++] = (char) (value >> Character.SIZE);
      entries[used++] = (char) value;
    }
    System.arraycopy(text, from, entries, used, length);
    slots[slot(text, from, length)] = used;
    used += length;
    if (2 * ++count >= slots.length) {
      slots = new int[2 * slots.length];
      places = Arrays.copyOf(places, slots.length / 2);
      for (int start = HEADER; start <= used; start += whole(start - 2) + HEADER) {
        slots[slot(entries, start, whole(start - 2))] = start;
      }
    }
    return count - 1;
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
