package dev.taut.api;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a plug-in can link against, as one line for each type, supertype and member. */
final class Signatures {
  private Signatures() {}

  static Stream<String> of(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return Stream.empty();
    }
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class)
            .map(parent -> "is a " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .map(Signatures::describe);
    Stream<String> own =
        Stream.of(Stream.of(type.toGenericString()), parents, members)
            .flatMap(lines -> lines)
            .map(
                line ->
                    (type.getName() + ": " + line.replace(type.getName() + ".", ""))
                        .replaceAll("dev\\.taut\\.api\\.|java\\.lang\\.", ""));
    return Stream.concat(own, Stream.of(type.getDeclaredClasses()).flatMap(Signatures::of));
  }

  /** Returns a sentence for each difference. Only those that begin with "Breaks" harm plug-ins. */
  static List<String> differences(List<String> listed, List<String> present) {
    List<String> differences = new ArrayList<>();
    listed.stream()
        .filter(line -> !present.contains(line))
        .forEach(line -> differences.add("Breaks plug-ins, as it is gone or changed: " + line));
    for (String line : present.stream().filter(each -> !listed.contains(each)).toList()) {
      String owner = line.substring(0, line.indexOf(' '));
      boolean isExtended =
          listed.stream().anyMatch(each -> each.startsWith(owner + " public abstract class "));
      differences.add(
          (isExtended && line.contains(" abstract ")
                  ? "Breaks plug-ins, which lack this method: "
                  : "New, so add it to the listing: ")
              + line);
    }
    return differences;
  }

  private static String describe(Member member) {
    if (member instanceof Field field) {
      return field.toGenericString();
    }
    return member instanceof Constructor<?> constructor
        ? constructor.toGenericString()
        : ((java.lang.reflect.Method) member).toGenericString();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
