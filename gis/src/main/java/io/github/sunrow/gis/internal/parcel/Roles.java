package io.github.sunrow.gis.internal.parcel;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.gis.internal.Role;
import io.github.sunrow.gis.internal.parcel.Shape.Kind;
import io.github.sunrow.io.internal.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what each shape is: as the caller chose, or else by its name. */
final class Roles {
  private static final Pattern EXCLUSION =
      Pattern.compile("exclu(?!ding|siv)|(?<![a-z])ponds?(?![a-z])");
  private static final Pattern LAND =
      Pattern.compile("(?<![a-z])(boundary|parcel|parcela|predio|land|site)(?![a-z])");
  private static final Pattern CONNECTION =
      Pattern.compile("connection|conexion|(?<![a-z])(poi|poc)(?![a-z])");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

  private record Choice(String name, Pattern pattern, Role role) {}

  /** The latest first. */
  private final List<Choice> choices = new ArrayList<>();

  private final boolean landIsChosen;
  private final boolean connectionIsChosen;

  Roles(Map<String, Role> chosen) {
    chosen.forEach(
        (name, role) -> {
          String pattern =
              Arrays.stream(plain(name).split("\\*+", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*"));
          choices.add(0, new Choice(name, Pattern.compile(pattern), role));
        });
    landIsChosen = chosen.containsValue(Role.LAND);
    connectionIsChosen = chosen.containsValue(Role.CONNECTION);
  }

  /** Refuses a chosen name that no shape has, since it is most likely misspelt. */
  void requireMatches(List<Shape> shapes) {
    List<String> all = shapes.stream().flatMap(Roles::names).distinct().toList();
    for (Choice choice : choices) {
      if (all.stream().noneMatch(name -> choice.pattern().matcher(plain(name)).matches())) {
        throw Args.refused(
            "No shape or layer is named %s. The names are: %s.",
            Row.quote(choice.name()), ParcelAssembly.list(all));
      }
    }
  }

  /** The caller's choice for a shape, if there is one. */
  @Nullable Role chosen(Shape shape) {
    // An empty name is tried last, so that only * matches it.
    for (String name :
        Stream.concat(names(shape).filter(n -> !n.isEmpty()), Stream.of("")).toList()) {
      for (Choice choice : choices) {
        if (choice.pattern().matcher(plain(name)).matches()) {
          return choice.role();
        }
      }
    }
    return null;
  }

  Role of(Shape shape) {
    Role chosen = chosen(shape);
    // A layer of outlines may have marks at their corners.
    if (shape.kind() == Kind.POINT && chosen != null) {
      return chosen == Role.CONNECTION ? chosen : Role.LEFT_OUT;
    }
    if (chosen != null) {
      return chosen;
    }
    if (shape.kind() == Kind.POINT) {
      boolean named = names(shape).anyMatch(name -> has(CONNECTION, name));
      return named && !connectionIsChosen ? Role.CONNECTION : Role.LEFT_OUT;
    }
    if (shape.kind() == Kind.PATH) {
      return Role.LEFT_OUT;
    }
    // A boundary may be in "Site and exclusions", but an archaeological site in "Exclusions" is
    // one.
    boolean isCalledLand = false;
    for (String name : names(shape).toList()) {
      if (has(EXCLUSION, name) && !(isCalledLand && has(LAND, name))) {
        return Role.EXCLUSION;
      }
      isCalledLand |= has(LAND, name);
    }
    return landIsChosen ? Role.LEFT_OUT : Role.LAND;
  }

  private static Stream<String> names(Shape shape) {
    return Stream.concat(Stream.of(shape.name()), shape.layers().stream());
  }

  private static boolean has(Pattern words, String name) {
    return words.matcher(plain(WORD_START.matcher(name).replaceAll(" "))).find();
  }

  private static String plain(String name) {
    String decomposed = Normalizer.normalize(name.strip(), Normalizer.Form.NFKD);
    return MARKS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
