package release;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstantAttribute;
import javassist.bytecode.DuplicateMemberException;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * Keeps what a release promises to programs as text, and turns the text into a jar of empty classes
 * for japicmp to compare with. So the check needs neither a stored jar nor git's history.
 *
 * <p>The promise covers the classes in promised.txt. Of their members it covers the constructors,
 * the options, a record's components and those that the manual names, unless they take or give
 * another class of ours.
 *
 * <p>A line has six fields, parted by tabs: class, field or method; the modifiers; the name; the
 * superclass or descriptor; the generic signature; and the interfaces, exceptions or serial
 * version. An empty field is a dash. Members follow their class.
 */
public final class ReleasedApi {
  private static final String NONE = "-";
  private static final String SERIAL = "serialVersionUID";
  private static final int JAVA_17 = 61;
  private static final int VISIBLE = AccessFlag.PUBLIC | AccessFlag.PROTECTED;

  /** The access flags from the lowest bit up. A dash is one that callers cannot notice. */
  private static final List<String> FLAGS =
      List.of(
          ("public private protected static final - bridge varargs - interface abstract - synthetic"
                  + " annotation enum")
              .split(" "));

  private final Map<String, ClassFile> classes;
  private final Set<String> promised = new TreeSet<>();
  private final Set<String> manual = new TreeSet<>();

  private ReleasedApi(Map<String, ClassFile> classes) throws IOException {
    this.classes = classes;
    Files.readAllLines(Path.of("test", "release", "promised.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .forEach(promised::add);
    try (Stream<Path> files = Files.list(Path.of("doc"))) {
      for (Path page :
          files
              .filter(file -> file.toString().endsWith(".md") && !file.endsWith("architecture.md"))
              .toList()) {
        Pattern.compile("(\\w+)\\(")
            .matcher(Files.readString(page))
            .results()
            .forEach(call -> manual.add(call.group(1)));
      }
    }
  }

  /** Takes {@code describe JAR TEXT} or {@code stubs TEXT JAR}. */
  public static void main(String[] args) throws Exception {
    if (args[0].equals("describe")) {
      Files.writeString(Path.of(args[2]), new ReleasedApi(read(Path.of(args[1]))).describe());
    } else {
      write(stubs(Files.readAllLines(Path.of(args[1]))), Path.of(args[2]));
    }
  }

  private static Map<String, ClassFile> read(Path file) throws IOException {
    Map<String, ClassFile> classes = new TreeMap<>();
    try (JarFile jar = new JarFile(file.toFile())) {
      for (JarEntry entry : jar.stream().filter(e -> e.getName().endsWith(".class")).toList()) {
        ClassFile type = new ClassFile(new DataInputStream(jar.getInputStream(entry)));
        classes.put(type.getName(), type);
      }
    }
    return classes;
  }

  private String describe() {
    Set<String> names = new TreeSet<>();
    promised.forEach(name -> addWithSupertypes(name, classes, names));
    return names.stream().map(name -> describe(classes.get(name))).collect(Collectors.joining());
  }

  private boolean isPromised(ClassFile type, int flags, String name, String descriptor) {
    boolean isComponent =
        type.getSuperclass().matches("java.lang.(Record|Enum)")
            && type.getFields().stream().anyMatch(field -> field.getName().equals(name));
    boolean isShown = isComponent || manual.contains(name) || name.matches("<init>|[gs]et[A-Z].*");
    return (flags & AccessFlag.PUBLIC) != 0
        && isShown
        && Pattern.compile("L([\\w/$]+)[;<]")
            .matcher(descriptor)
            .results()
            .map(found -> found.group(1).replace('/', '.'))
            .allMatch(used -> promised.contains(used) || !classes.containsKey(used));
  }

  /** A public class may inherit its methods from one that is not. */
  private static void addWithSupertypes(
      String name, Map<String, ClassFile> classes, Set<String> names) {
    ClassFile type = classes.get(name);
    if (type != null && names.add(name)) {
      addWithSupertypes(type.getSuperclass(), classes, names);
      List.of(type.getInterfaces()).forEach(other -> addWithSupertypes(other, classes, names));
    }
  }

  private static int flags(ClassFile type) {
    return type.getInnerAccessFlags() < 0 ? type.getAccessFlags() : type.getInnerAccessFlags();
  }

  private String describe(ClassFile type) {
    Set<String> members = new TreeSet<>();
    for (FieldInfo field : type.getFields()) {
      if (field.getName().equals(SERIAL)) {
        long value = type.getConstPool().getLongInfo(field.getConstantValue());
        members.add(line("field", field.getAccessFlags(), SERIAL, "J", null, Long.toString(value)));
      } else if (isPromised(type, field.getAccessFlags(), field.getName(), field.getDescriptor())) {
        members.add(
            line(
                "field",
                field.getAccessFlags(),
                field.getName(),
                field.getDescriptor(),
                field.getAttribute(SignatureAttribute.tag)));
      }
    }
    for (MethodInfo method : type.getMethods()) {
      if (isPromised(type, method.getAccessFlags(), method.getName(), method.getDescriptor())) {
        ExceptionsAttribute thrown = method.getExceptionsAttribute();
        members.add(
            line(
                "method",
                method.getAccessFlags(),
                method.getName(),
                method.getDescriptor(),
                method.getAttribute(SignatureAttribute.tag),
                thrown == null ? new String[0] : thrown.getExceptions()));
      }
    }
    return line(
            "class",
            flags(type),
            type.getName(),
            type.getSuperclass(),
            type.getAttribute(SignatureAttribute.tag),
            type.getInterfaces())
        + String.join("", members);
  }

  private static String line(
      String kind, int flags, String name, String type, AttributeInfo generic, String... others) {
    List<String> modifiers = new ArrayList<>();
    for (int bit = 0; bit < FLAGS.size(); bit++) {
      if ((flags >> bit & 1) != 0 && !FLAGS.get(bit).equals(NONE)) {
        modifiers.add(FLAGS.get(bit));
      }
    }
    String signature = generic instanceof SignatureAttribute known ? known.getSignature() : NONE;
    return String.join("\t", kind, field(modifiers), name, type, signature, field(List.of(others)))
        + "\n";
  }

  private static String field(List<String> words) {
    return words.isEmpty() ? NONE : String.join(" ", words);
  }

  private static String[] words(String field) {
    return field.equals(NONE) ? new String[0] : field.split(" ");
  }

  private static List<ClassFile> stubs(List<String> lines) throws DuplicateMemberException {
    List<ClassFile> classes = new ArrayList<>();
    ClassFile type = null;
    for (String line : lines) {
      String[] fields = line.split("\t");
      int flags = List.of(words(fields[1])).stream().mapToInt(w -> 1 << FLAGS.indexOf(w)).sum();
      List<AttributeInfo> attributes;
      if (fields[0].equals("class")) {
        type = stub(flags, fields[2], fields[3]);
        type.setInterfaces(words(fields[5]));
        classes.add(type);
        attributes = type.getAttributes();
      } else if (fields[0].equals("field")) {
        FieldInfo field = new FieldInfo(type.getConstPool(), fields[2], fields[3]);
        field.setAccessFlags(flags);
        if (fields[2].equals(SERIAL)) {
          int value = type.getConstPool().addLongInfo(Long.parseLong(fields[5]));
          field.addAttribute(new ConstantAttribute(type.getConstPool(), value));
        }
        type.addField(field);
        attributes = field.getAttributes();
      } else {
        MethodInfo method = new MethodInfo(type.getConstPool(), fields[2], fields[3]);
        method.setAccessFlags(flags);
        ExceptionsAttribute thrown = new ExceptionsAttribute(type.getConstPool());
        thrown.setExceptions(words(fields[5]));
        method.setExceptionsAttribute(thrown);
        type.addMethod2(method);
        attributes = method.getAttributes();
      }
      if (!fields[4].equals(NONE)) {
        attributes.add(new SignatureAttribute(type.getConstPool(), fields[4]));
      }
    }
    return classes;
  }

  private static ClassFile stub(int flags, String name, String superclass) {
    ClassFile type = new ClassFile((flags & AccessFlag.INTERFACE) != 0, name, superclass);
    type.setMajorVersion(JAVA_17);
    boolean visible = (flags & VISIBLE) != 0;
    int outerFlags = flags & ~(AccessFlag.STATIC | AccessFlag.PROTECTED | AccessFlag.PRIVATE);
    type.setAccessFlags(visible ? outerFlags | AccessFlag.PUBLIC : outerFlags);
    int nested = name.lastIndexOf('$');
    if (nested >= 0) {
      InnerClassesAttribute inner = new InnerClassesAttribute(type.getConstPool());
      inner.append(name, name.substring(0, nested), name.substring(nested + 1), flags);
      type.addAttribute(inner);
    }
    return type;
  }

  private static void write(List<ClassFile> classes, Path file) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (ClassFile type : classes) {
        jar.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
        type.write(new DataOutputStream(jar));
      }
    }
  }
}
