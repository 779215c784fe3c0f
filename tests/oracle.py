"""The paper's pseudocode in plain Python. The kernel must make the same moves, and is timed against it."""

from collections import Counter, deque

MASK = 2**64 - 1


class Oracle:
    def __init__(self, neighbors, *, base=10.0, init="random2", seed, k=None):
        self.neighbors, self.state, self.k = neighbors, seed, k
        self.set_base(base)
        self.colors = [self.below(k) for _ in neighbors] if k else getattr(self, init)()
        self.max_color = k or max(2, max(self.colors) + 1)
        self.clashes = [sum(self.colors[u] == self.colors[v] for u in us) for v, us in enumerate(neighbors)]
        self.bad = {v for v, clashes in enumerate(self.clashes) if clashes}

    def set_base(self, base):
        self.weights, weight = [], 2.0**46
        for _ in self.neighbors:
            self.weights.append(int(weight))
            weight /= base

    def below(self, bound):
        word = self.state = (self.state + 0x9E3779B97F4A7C15) & MASK
        word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9 & MASK
        word = (word ^ word >> 27) * 0x94D049BB133111EB & MASK
        return (word ^ word >> 31) * bound >> 64

    def random2(self):
        return [self.below(2) for _ in self.neighbors]

    def greedy(self):
        colors = [None] * len(self.neighbors)
        for v in sorted(range(len(colors)), key=lambda v: -len(self.neighbors[v])):
            colors[v] = min(set(range(len(colors))) - {colors[u] for u in self.neighbors[v]})
        return colors

    def greedyprop2(self):
        colors, seen = [None] * len(self.neighbors), set()
        while len(seen) < len(colors):
            start = self.below(len(colors))
            queue = deque({start} - seen)
            seen.add(start)
            while queue:
                v = queue.popleft()
                zeros, ones = ([colors[u] for u in self.neighbors[v]].count(color) for color in (0, 1))
                colors[v] = self.below(2) if zeros == ones else int(ones < zeros)
                queue.extend(u for u in self.neighbors[v] if u not in seen)
                seen.update(self.neighbors[v])
        return colors

    def choose_color(self, v, switch):
        counts = [0] * (self.max_color + 1)
        for u in self.neighbors[v]:
            counts[self.colors[u]] += 1
        counts = counts[: self.max_color + switch]
        weights = [self.weights[count] for count in counts]
        if sum(weights) < 2**32:
            fewest = min(counts)
            weights = [self.weights[count - fewest] for count in counts]
        ticket = self.below(sum(weights))
        for color, weight in enumerate(weights):
            ticket -= weight
            if ticket < 0:
                return color
        raise AssertionError("the ticket is below the total")

    def redraw(self, v, switch):
        old, new = self.colors[v], self.choose_color(v, switch)
        self.colors[v], self.max_color = new, max(self.max_color, new + 1)
        if new != old:
            for u in self.neighbors[v]:
                if self.colors[u] in (old, new):
                    for end in (u, v):
                        self.clashes[end] += 1 if self.colors[u] == new else -1
                        (self.bad.add if self.clashes[end] else self.bad.discard)(end)
        return v, old, new

    def iterations(self, budget, lower_bound=2):
        """Yield (phase, moves) for each iteration."""
        phase = 1
        for _ in range(budget):
            if self.bad:
                v = sorted(self.bad)[self.below(len(self.bad))]
                yield phase, [self.redraw(v, switch=int(phase == 1 and not self.k))]
            elif self.k or len(set(self.colors)) <= lower_bound:
                return
            else:
                phase, self.max_color = 2, self.max_color - 1
                weakly_bad = [v for v, color in enumerate(self.colors) if color == self.max_color]
                yield phase, [self.redraw(v, switch=0) for v in weakly_bad]


def neighbor_lists(graph):
    return [graph.neighbors[a:b].tolist() for a, b in zip(graph.offsets, graph.offsets[1:], strict=False)]


class TabuOracle(Oracle):
    """TabuCol by its definition, recounting everything for each move."""

    def __init__(self, *arguments, **options):
        super().__init__(*arguments, **options)
        self.phase, self.time, self.bans, self.lowest = 1, 0, {}, self.energy()

    def count(self, v, color):
        return sum(self.colors[u] == color for u in self.neighbors[v])

    def bad_vertices(self):
        return [v for v, color in enumerate(self.colors) if self.count(v, color)]

    def energy(self):
        return sum(self.count(v, color) for v, color in enumerate(self.colors)) // 2

    def move(self, v, new):
        old, self.colors[v] = self.colors[v], new
        self.max_color = max(self.max_color, new + 1)
        return v, old, new

    def rarest(self, v):
        counts = [self.count(v, color) for color in range(self.max_color)]
        ties = [color for color, count in enumerate(counts) if count == min(counts)]
        return ties[self.below(len(ties))]

    def best_move(self):
        bad, energy, changes = self.bad_vertices(), self.energy(), {}
        for v in bad:
            counts = Counter(self.colors[u] for u in self.neighbors[v])
            for color in range(self.max_color):
                change = counts[color] - counts[self.colors[v]]
                is_open = self.bans.get((v, color), 0) <= self.time or energy + change < self.lowest
                if color != self.colors[v] and is_open:
                    changes[v, color] = change
        least = min(changes.values(), default=len(self.colors))
        worst = max(bad, key=lambda v: self.count(v, self.colors[v]))
        if self.phase == 1 and not self.k and -self.count(worst, self.colors[worst]) < least:
            return worst, self.max_color
        if ties := [move for move, change in changes.items() if change == least]:
            return ties[self.below(len(ties))]
        v = bad[self.below(len(bad))]
        return v, (self.colors[v] + 1 + self.below(self.max_color - 1)) % self.max_color

    def iteration(self):
        if self.energy() == 0:
            self.phase, self.max_color = 2, self.max_color - 1
            moves = [
                self.move(v, self.rarest(v)) for v, color in enumerate(self.colors) if color == self.max_color
            ]
            self.lowest = self.energy()
        else:
            moves = [self.move(*self.best_move())]
            v, old, new = moves[0]
            if new != old:
                self.bans[v, old] = self.time + 1 + self.below(10) + 6 * len(self.bad_vertices()) // 10
            self.lowest = min(self.lowest, self.energy())
        self.time += 1
        return moves
