package farsight.profile;

/** New names for schools of equal capacity, and for the students. */
final class Renaming {
  private final int[] oldSchool;
  private final int[] newSchool;
  private final int[] oldStudent;
  private final int[] newStudent;

  /**
   * The renaming that puts the schools in this order, and names the students by their priority at
   * the school that then comes first.
   */
  Renaming(int[] schools, int[][] priorities) {
    oldSchool = schools;
    newSchool = Orders.inverse(schools);
    oldStudent = priorities[schools[0]];
    newStudent = Orders.inverse(oldStudent);
  }

  /**
   * Negative if the renamed priorities come lexicographically first, and 0 if they are the same.
   */
  int comparePriorities(int[][] priorities) {
    return compare(priorities, oldSchool, newStudent);
  }

  int comparePreferences(int[][] preferences) {
    return compare(preferences, oldStudent, newSchool);
  }

  private static int compare(int[][] lists, int[] oldOwner, int[] newEntry) {
    for (int owner = 0; owner < lists.length; owner++) {
      for (int k = 0; k < lists[owner].length; k++) {
        int difference = newEntry[lists[oldOwner[owner]][k]] - lists[owner][k];
        if (difference != 0) {
          return difference;
        }
      }
    }
    return 0;
  }
}
