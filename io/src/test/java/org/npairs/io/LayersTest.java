package org.npairs.io;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages of this module, and its files, depend on each other in one direction only. */
class LayersTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.npairs.io");

    @Test
    void packagesFormLayers() {
        slices().matching("org.npairs.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void filesFormLayers() {
        SliceAssignment byFile = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""));
            }

            @Override
            public String getDescription() {
                return "files";
            }
        };
        slices().assignedFrom(byFile).should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void onlyOneFileSpellsTheOptionsOfTheCommand() throws IOException {
        Pattern option = Pattern.compile("(?m)^[^*\"\\n]*\".*(?:--(?!long)[a-z]|JAVA_OPTS)");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(option.matcher(Files.readString(file)).find())
                        .as(file.toString())
                        .isEqualTo(file.endsWith("Messages.java"));
            }
        }
    }
}
