package dev.permsat.reconciler;

import dev.permsat.core.InputException;
import dev.permsat.core.internal.base.Messages;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the files of a regression suite: those under a folder that are named like a formula. Links are followed. */
final class SuiteFiles extends SimpleFileVisitor<Path> {
    private static final Pattern FORMULA = Pattern.compile("(?is).*\\.(p?w?cnf|dimacs)(\\.(gz|xz|bz2|lzma))?");

    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    private SuiteFiles(Path folder) {
        this.folder = folder;
    }

    /** Returns the files by name. A single file in the folder's place is taken whatever its name. */
    static List<Path> under(Path folder) {
        SuiteFiles found = new SuiteFiles(folder);
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, found);
        } catch (IOException e) {
            throw new InputException(folder.toString(), Messages.cause(e));
        }
        if (found.files.isEmpty()) {
            throw new InputException(folder.toString(), "holds no file that ends in .cnf or .dimacs");
        }
        return found.files.stream().sorted().toList();
    }

    /** A link that leads nowhere is taken too, so that the suite reports it. */
    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (!attributes.isOther()
                && (file.equals(folder) || FORMULA.matcher(file.toString()).matches())) {
            files.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    /** A link back to an enclosing folder leads only to files that are found anyway. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (!(failure instanceof FileSystemLoopException)) {
            throw new InputException(file.toString(), Messages.cause(failure));
        }
        return FileVisitResult.CONTINUE;
    }
}
