package org.npairs.parquet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;

/**
 * A column of a file's schema that has at most one value in a row. The field of a struct is named like {@code src.id}.
 *
 * @param chunk its place among the chunks of a row group
 * @param number the place from 1 of the column of the table that it is, or lies in
 */
record LeafColumn(String name, int chunk, int number, SchemaElement element, int definitionLevel) {
    private static final int MAX_DEPTH = 64;

    /** Walks a schema, which lists a tree in preorder. The names of lists and maps go into the second argument. */
    static List<LeafColumn> allOf(List<SchemaElement> schema, Set<String> repeated) {
        Walk walk = new Walk(schema.iterator(), repeated);
        walk.children(walk.elements.next().getNum_children(), List.of(), 0, false);
        return walk.found;
    }

    private static final class Walk {
        final Iterator<SchemaElement> elements;
        final Set<String> repeatedNames;
        final List<LeafColumn> found = new ArrayList<>();
        int chunks;
        int number;

        Walk(Iterator<SchemaElement> elements, Set<String> repeatedNames) {
            this.elements = elements;
            this.repeatedNames = repeatedNames;
        }

        void children(int count, List<String> parent, int parentLevel, boolean inList) {
            if (parent.size() > MAX_DEPTH) {
                throw new IllegalArgumentException("the schema is nested too deeply");
            }
            for (int child = 0; child < count; child++) {
                SchemaElement element = elements.next();
                number += parent.isEmpty() ? 1 : 0;
                List<String> path = new ArrayList<>(parent);
                path.add(element.getName());
                int level = parentLevel + (element.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0);
                boolean repeated = inList || element.getRepetition_type() == FieldRepetitionType.REPEATED;
                if (element.getNum_children() > 0 || !element.isSetType()) {
                    children(element.getNum_children(), path, level, repeated);
                } else if (repeated) {
                    repeatedNames.add(path.get(0));
                    chunks++;
                } else {
                    found.add(new LeafColumn(String.join(".", path), chunks++, number, element, level));
                }
            }
        }
    }

    ColumnDescriptor descriptor(Type stored) {
        PrimitiveTypeName physical =
                stored == Type.BYTE_ARRAY ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(stored.name());
        PrimitiveType type =
                Types.optional(physical).length(element.getType_length()).named(name);
        return new ColumnDescriptor(new String[] {name}, type, 0, definitionLevel);
    }

    boolean is(ConvertedType... types) {
        return element.isSetConverted_type() && List.of(types).contains(element.getConverted_type());
    }
}
