package dev.permsat.tests;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** Lists what programs may rely on. On a release's jars, {@code main} prints the file that later builds are held to. */
final class Signatures {
    static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("fixtures"))
            .importPackages("dev.permsat");

    private Signatures() {}

    public static void main(String[] args) {
        current().forEach(System.out::println);
    }

    static boolean isSupported(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.getPackageName().contains(".internal")
                && type.getEnclosingClass().map(Signatures::isSupported).orElse(true);
    }

    static List<String> current() {
        return CODE.stream()
                .filter(Signatures::isSupported)
                .map(JavaClass::reflect)
                .flatMap(Signatures::of)
                .sorted()
                .toList();
    }

    private static Stream<String> of(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .map(parent -> type.getName() + " is a " + parent.getTypeName()),
                        Stream.of(type.getFields()).map(java.lang.reflect.Field::toGenericString),
                        Stream.of(type.getConstructors()).map(java.lang.reflect.Executable::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                                .map(java.lang.reflect.Executable::toGenericString))
                .flatMap(lines -> lines);
    }
}
