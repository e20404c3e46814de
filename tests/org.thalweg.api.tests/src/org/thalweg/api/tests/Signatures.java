package org.thalweg.api.tests;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/**
 * A type as lines of the baseline. Each is a fact that a client may rely on, so taking one away is
 * a break. So is adding a line that {@linkplain Baseline#DEMANDS demands} something of clients.
 */
final class Signatures {
  private static final String SEALED_BY_WORD = "Clients do not implement this";

  private Signatures() {}

  static List<String> of(Class<?> type, String source) {
    List<String> facts = new ArrayList<>();
    facts.add(kind(type));
    if (type.getTypeParameters().length > 0) {
      facts.add("has type parameters " + type.getTypeParameters().length);
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    boolean open = isOpen(type, source);
    if (open) {
      facts.add("may be extended");
    }
    // EMF's numbers and literals shift whenever the model grows; they are not promised.
    if (!EPackage.class.isAssignableFrom(type) && !type.getName().endsWith("$Literals")) {
      addMembers(type, open, facts);
    }
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact.replace("java.lang.", ""))
        .toList();
  }

  private static void addMembers(Class<?> type, boolean open, List<String> facts) {
    for (Field field : type.getDeclaredFields()) {
      if (Exports.isVisible(field.getModifiers())) {
        facts.add(
            modifiers(field.getModifiers())
                + field.getGenericType().getTypeName()
                + " "
                + field.getName());
      }
    }
    Stream.of(type.getDeclaredConstructors())
        .filter(Signatures::isApi)
        .forEach(constructor -> facts.add(call("new", constructor)));
    for (Method method : type.getDeclaredMethods()) {
      if (isApi(method) && !isObjects(method)) {
        facts.add(
            call(method.getGenericReturnType().getTypeName() + " " + method.getName(), method));
        if (open && Modifier.isAbstract(method.getModifiers())) {
          facts.add(Baseline.DEMANDS + method.getName() + "/" + method.getParameterCount());
        }
      }
    }
  }

  private static String kind(Class<?> type) {
    return type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
  }

  private static boolean isOpen(Class<?> type, String source) {
    boolean extensible =
        type.isInterface() || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isApi);
    return extensible
        && !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && !EObject.class.isAssignableFrom(type)
        && !type.getName().endsWith("$Literals")
        && !source.replaceAll("[\\s*]+", " ").contains(SEALED_BY_WORD);
  }

  private static boolean isApi(Executable member) {
    return Exports.isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isObjects(Method method) {
    return List.of("equals", "hashCode", "toString").contains(method.getName());
  }

  private static String call(String name, Executable member) {
    String thrown = names(member.getGenericExceptionTypes());
    return modifiers(member.getModifiers())
        + name
        + "("
        + names(member.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String modifiers(int modifiers) {
    return (Modifier.isProtected(modifiers) ? "protected " : "")
        + (Modifier.isStatic(modifiers) ? "static " : "");
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
