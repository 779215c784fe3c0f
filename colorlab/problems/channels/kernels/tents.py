"""Adding a neighbor's charge to sixteen channels at once, as portable LLVM instructions."""

from typing import TYPE_CHECKING, Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from colorlab.graphs.graph import Ints
from colorlab.solver.compiled.vectors import in_all_lanes, vector_at

LANES = 16
# A channel that is too close is charged a flat part, and what it lacks up to a limit that keeps sums small.
FLAT_CHARGE, _MAX_LACK = 3, 32

if TYPE_CHECKING:

    def add_tent(table: Ints, place: int, distance: int, separation: int, weight: int) -> None: ...

else:

    @intrinsic
    def add_tent(_typing: Any, table: Any, place: Any, distance: Any, separation: Any, weight: Any) -> Any:
        """Charge the entries from the flat `place` on. The first is `distance` above the neighbor."""
        lanes = ir.VectorType(ir.IntType(32), LANES)

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            def chosen(comparison: str, left: Any, right: Any) -> Any:
                return builder.select(builder.icmp_signed(comparison, left, right), left, right)

            address = vector_at(context, builder, table, arguments[0], arguments[1], lanes)
            first_distance, reach, factor = (in_all_lanes(builder, each, lanes) for each in arguments[2:])
            distances = builder.add(first_distance, lanes(list(range(LANES))))
            lack = builder.sub(reach, chosen(">", distances, builder.sub(lanes(None), distances)))
            height = builder.add(chosen("<", lack, lanes([_MAX_LACK] * LANES)), lanes([FLAT_CHARGE] * LANES))
            is_close = builder.icmp_signed(">", lack, lanes(None))
            charge = builder.select(is_close, builder.mul(height, factor), lanes(None))
            builder.store(builder.add(builder.load(address, align=4), charge), address, align=4)
            return context.get_dummy_value()

        return types.void(table, *[types.int64] * 4), emit
