package org.fourstep.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fourstep.internal.bank.ExerciseFile;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.TextPage;

/** The exercises that come with Fourstep. */
public final class Catalogue implements Displayable {
    private final List<ExerciseFile> files;

    Catalogue(List<ExerciseFile> files) {
        this.files = files;
    }

    /** The names that {@link Exercise#open(String)} takes. */
    public List<String> names() {
        return files.stream().map(ExerciseFile::name).toList();
    }

    @Override
    public List<Block> page(Extent extent) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.of("Name", "Title", "Method", "Marks")
                .map(title -> Cell.text(Cell.Role.TEXT_HEAD, title))
                .toList());
        files.forEach(file -> rows.add(List.of(
                Cell.text(Cell.Role.TEXT, new Inline.Code(file.name())),
                Cell.text(Cell.Role.TEXT, file.title()),
                Cell.text(Cell.Role.TEXT, file.method()),
                Cell.number(Numbers.plain(file.marks()), file.marks()))));
        return List.of(new Block.Tabular(Inline.empty(), rows));
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
