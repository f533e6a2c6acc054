package jarclash.launcher;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fetches what a plan wishes to try, and adds it to the description for the next audit. */
final class Trials {
  /** The cure is mostly among the lowest releases, and each further one is a download. */
  private static final int FIRST_BATCH = 2;

  /** Folders with a release's jar and pom. */
  final List<Path> folders = new ArrayList<>();

  private final Releases releases;
  private final JsonObject description;
  private final boolean isOffline;
  private final JsonArray alternatives = new JsonArray();
  private final JsonArray unresolved = new JsonArray();
  private final Set<String> asked = new HashSet<>();
  private final Map<String, Iterator<String>> untried = new HashMap<>();

  Trials(Releases releases, JsonObject description, boolean isOffline) {
    this.releases = releases;
    this.description = description;
    this.isOffline = isOffline;
    description.add("alternatives", alternatives);
    description.add("unresolved", unresolved);
  }

  /** Whether another audit would now know more. */
  boolean grant(Wishes wishes) {
    int before = known();
    wishes.releases.stream().filter(asked::add).forEach(this::fetch);
    wishes.raised.forEach(this::addAlternatives);
    return known() > before;
  }

  private int known() {
    return folders.size() + alternatives.size() + unresolved.size();
  }

  private void fetch(String release) {
    // A BOM has no jar.
    boolean hasPom = releases.fetch(release, "pom") != null;
    Path jar = releases.fetch(release, "jar");
    if (jar != null) {
      folders.add(jar.getParent());
    } else if (!hasPom && !isOffline) {
      unresolved.add(release);
    }
  }

  private void addAlternatives(String library) {
    int room = untried.containsKey(library) ? Integer.MAX_VALUE : FIRST_BATCH;
    Iterator<String> versions = untried.computeIfAbsent(library, this::newerVersions);
    while (room > 0 && versions.hasNext()) {
      String version = versions.next();
      List<String> classPath = releases.classPathWith(library, version);
      if (classPath != null) {
        JsonObject alternative = new JsonObject();
        alternative.addProperty("dependency", library);
        alternative.addProperty("version", version);
        alternative.add("classPath", new Gson().toJsonTree(classPath));
        alternatives.add(alternative);
        room--;
      }
    }
  }

  private Iterator<String> newerVersions(String library) {
    for (JsonElement edge : description.getAsJsonArray("dependencies")) {
      String id = edge.getAsJsonObject().get("to").getAsString();
      if (id.startsWith(library + ":")) {
        return Version.worthTrying(id.split(":", -1)[2], releases.versionsOf(library)).iterator();
      }
    }
    return Collections.emptyIterator();
  }
}
