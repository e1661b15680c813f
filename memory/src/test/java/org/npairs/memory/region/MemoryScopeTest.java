package org.npairs.memory.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.npairs.MemoryLimitException;

class MemoryScopeTest {
    @Test
    void closingFreesChildrenAndReturnsTheBudget() {
        MemoryBudget budget = new MemoryBudget(1000);
        MemoryScope scope = new MemoryScope(budget);
        MemoryScope early = scope.child();
        scope.allocate(100);
        early.allocate(200);
        scope.child().allocate(300);
        assertThat(budget.available()).isEqualTo(400);
        early.close();
        assertThat(budget.available()).isEqualTo(600);
        scope.close();
        scope.close();
        assertThat(budget.available()).isEqualTo(1000);
        assertThatThrownBy(() -> scope.allocate(1)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void refusesTheFirstByteOverTheLimit() {
        try (MemoryScope scope = new MemoryScope(new MemoryBudget(2048))) {
            scope.allocate(2048);
            assertThatThrownBy(() -> scope.allocate(1))
                    .isInstanceOfSatisfying(
                            MemoryLimitException.class,
                            e -> assertThat(e.neededBytes()).isEqualTo(2049))
                    .hasMessageContaining("the limit is 2.0 KiB");
        }
    }

    @Test
    void reportsARefusalByTheSystemAsALimit() {
        try (MemoryScope scope = Scopes.unlimited()) {
            assertThatThrownBy(() -> scope.allocateUnfilled(1L << 60))
                    .isInstanceOf(MemoryLimitException.class)
                    .hasMessageContaining("system refused");
        }
    }
}
