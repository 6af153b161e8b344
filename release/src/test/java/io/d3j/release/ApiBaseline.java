package io.d3j.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** Writes an API as a jar of classes without code, and compares two such jars with japicmp. */
final class ApiBaseline {
  private static final int VISIBLE = AccessFlag.PUBLIC | AccessFlag.PROTECTED;

  /** What breaks programs, and every change, as japicmp reports them; empty where there is none. */
  record Changes(String breaking, String all) {}

  private ApiBaseline() {}

  static Path write(List<Class<?>> types, Path jar) throws IOException {
    try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> type : types.stream().sorted(Comparator.comparing(Class::getName)).toList()) {
        String name = type.getName().replace('.', '/') + ".class";
        var entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        out.putNextEntry(entry);
        try (var in = new DataInputStream(type.getResourceAsStream("/" + name))) {
          declarations(new ClassFile(in)).write(new DataOutputStream(out));
        }
      }
    }
    return jar;
  }

  private static ClassFile declarations(ClassFile type) {
    type.getMethods().removeIf(method -> (method.getAccessFlags() & VISIBLE) == 0);
    type.getFields().removeIf(field -> (field.getAccessFlags() & VISIBLE) == 0);
    type.getMethods().forEach(MethodInfo::removeCodeAttribute);
    type.getAttributes()
        .removeIf(
            attribute -> Set.of("BootstrapMethods", "NestMembers").contains(attribute.getName()));
    type.compact();
    return type;
  }

  static Changes compare(Path before, Path after) {
    var settings = new JarArchiveComparatorOptions();
    settings.setAccessModifier(AccessModifier.PROTECTED);
    settings
        .getClassPathEntries()
        .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
    List<JApiClass> types =
        new JarArchiveComparator(settings)
            .compare(
                new JApiCmpArchive(before.toFile(), "released"),
                new JApiCmpArchive(after.toFile(), "current"));
    List<JApiClass> changed =
        types.stream()
            .filter(type -> type.getChangeStatus() != JApiChangeStatus.UNCHANGED || breaks(type))
            .toList();
    return new Changes(
        report(changed.stream().filter(ApiBaseline::breaks).toList()), report(changed));
  }

  private static boolean breaks(JApiClass type) {
    return !type.isSourceCompatible() || !type.isBinaryCompatible();
  }

  private static String report(List<JApiClass> types) {
    Options options = Options.newDefault();
    options.setOutputOnlyModifications(true);
    return types.isEmpty()
        ? ""
        : "\n" + new StdoutOutputGenerator(options, new ArrayList<>(types)).generate();
  }
}
