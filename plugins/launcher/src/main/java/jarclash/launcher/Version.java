package jarclash.launcher;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A release's number, and the choice of newer ones that are worth a try. */
final class Version {
  private static final int MOST_TRIED = 12;
  private static final Pattern NUMBERS = Pattern.compile("\\G(?:^|\\.)(\\d+)");
  private static final Pattern STABLE = Pattern.compile("(?i)([.-](final|release|ga|v\\d+))?");
  private static final Pattern EARLY =
      Pattern.compile("(?i).*(alpha|beta|snapshot|preview|[.-](rc|cr|m|ea|b)[.-]?\\d*$).*");
  private static final Comparator<Version> ORDER = Version::compare;

  private final String text;
  private final List<BigInteger> numbers = new ArrayList<>();
  private final String qualifier;

  private Version(String text) {
    this.text = text;
    int end = 0;
    for (Matcher number = NUMBERS.matcher(text); number.find(); end = number.end()) {
      numbers.add(new BigInteger(number.group(1)));
    }
    qualifier = text.substring(end);
  }

  /** Ascending. Of many, the last patch of today's minor line and the first of each later one. */
  static List<String> worthTrying(String current, List<String> all) {
    Version now = new Version(current);
    List<Version> newer =
        all.stream()
            .distinct()
            .map(Version::new)
            .filter(each -> each.isStableBeside(now) && ORDER.compare(each, now) > 0)
            .sorted(ORDER)
            .collect(Collectors.toList());
    List<String> chosen = new ArrayList<>();
    for (int at = 0; at < newer.size() && chosen.size() < MOST_TRIED; at++) {
      Version each = newer.get(at);
      int neighbour = each.isInLineOf(now) ? at + 1 : at - 1;
      boolean isAtEdge =
          neighbour < 0 || neighbour == newer.size() || !each.isInLineOf(newer.get(neighbour));
      if (isAtEdge || newer.size() <= MOST_TRIED) {
        chosen.add(each.text);
      }
    }
    return chosen;
  }

  /** A flavour, such as Guava's -jre, is kept. */
  private boolean isStableBeside(Version now) {
    return STABLE.matcher(qualifier).matches() || qualifier.equals(now.qualifier) && !isEarly();
  }

  private boolean isEarly() {
    return EARLY.matcher(qualifier).matches();
  }

  private boolean isInLineOf(Version other) {
    return number(0).equals(other.number(0)) && number(1).equals(other.number(1));
  }

  private BigInteger number(int at) {
    return at < numbers.size() ? numbers.get(at) : BigInteger.ZERO;
  }

  private int compare(Version other) {
    for (int at = 0; at < Math.max(numbers.size(), other.numbers.size()); at++) {
      if (!number(at).equals(other.number(at))) {
        return number(at).compareTo(other.number(at));
      }
    }
    return Boolean.compare(other.isEarly(), isEarly());
  }
}
