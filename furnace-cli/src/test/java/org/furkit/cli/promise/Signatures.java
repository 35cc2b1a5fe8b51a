package org.furkit.cli.promise;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Spells what a program may rely on in a public type, one fact to a line. */
final class Signatures {
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private Signatures() {}

  /** Inherited members count too, so that one may move up into a supertype. */
  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> facts = new TreeSet<>();
    if (!Modifier.isPublic(type.getModifiers())) {
      return facts;
    }
    facts.add(kind(type));
    addSupertypes(type, facts);
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add("new" + parameters(constructor));
    }
    for (Field field : type.getFields()) {
      facts.add(prefix(field, field.getGenericType()) + field.getName());
    }
    SortedSet<String> toImplement = new TreeSet<>();
    for (Method method : type.getMethods()) {
      if (isOurs(method)) {
        String call = method.getName() + parameters(method);
        facts.add(prefix(method, method.getGenericReturnType()) + call);
        if (Modifier.isAbstract(method.getModifiers())) {
          toImplement.add(call);
        }
      }
    }
    if (isOpen(type)) {
      facts.add("a subtype need only implement " + toImplement);
    }
    return facts;
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
  }

  private static boolean isOpen(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface() || type.getConstructors().length > 0);
  }

  private static boolean isOurs(Method method) {
    return method.getDeclaringClass().getName().startsWith("org.furkit.")
        && !method.isSynthetic()
        && !OF_EVERY_OBJECT.contains(method.getName());
  }

  private static void addSupertypes(Class<?> type, Set<String> facts) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (!type.isEnum() && !type.isRecord() && !type.isInterface()) {
      parents.add(type.getSuperclass());
    }
    for (Class<?> parent : parents) {
      if (parent != Object.class) {
        facts.add("is a " + name(parent));
        addSupertypes(parent, facts);
      }
    }
  }

  private static String prefix(Member member, Type type) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + name(type) + " ";
  }

  private static String parameters(Executable executable) {
    String checked = names(executable.getGenericExceptionTypes());
    return "("
        + names(executable.getGenericParameterTypes())
        + (executable.isVarArgs() ? "...)" : ")")
        + (checked.isEmpty() ? "" : " throws " + checked);
  }

  private static String names(Type[] types) {
    return String.join(", ", Stream.of(types).map(Signatures::name).toList());
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("java\\.(lang|util)\\.|org\\.furkit\\.", "");
  }
}
