package org.npairs.memory.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Scopes;

class CsrBuilderTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1, true, " + CsrGraph.UNIT_ARC,
        "0, 2147483647, true, " + CsrGraph.INT_ARC,
        "0, 2147483648, true, " + CsrGraph.DOUBLE_ARC,
        "1, 2.5, false, " + CsrGraph.DOUBLE_ARC,
        "0.5, 2.5, false, " + CsrGraph.DOUBLE_ARC
    })
    void arcsAreAsNarrowAsTheKeptWeightsAllow(double first, double second, boolean whole, int arcBytes) {
        try (MemoryScope scope = Scopes.unlimited();
                EdgeList edges = new EdgeList(scope.budget())) {
            edges.add(0, 1, first);
            edges.add(1, 2, second);
            edges.add(2, 1, 1e12 + 0.5);
            CsrGraph graph = CsrBuilder.build(edges, 3, scope);

            assertThat(graph.arcBytes()).isEqualTo(arcBytes);
            assertThat(graph.weights().whole()).isEqualTo(whole);
            assertThat(graph.weights().total()).isEqualTo(first + second);
            assertThat(graph.weightBetween(1, 0)).isEqualTo(first);
            assertThat(graph.weightBetween(1, 2)).isEqualTo(second);
        }
    }
}
