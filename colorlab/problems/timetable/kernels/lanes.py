"""One operation on 16 numbers at once, as portable LLVM vector instructions."""

from typing import TYPE_CHECKING, Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from colorlab.graphs.graph import Ints
from colorlab.solver.compiled.vectors import in_all_lanes, vector_at

LANES = 16

if TYPE_CHECKING:

    def add_scaled(table: Ints, place: int, rows: Ints, row: int, factor: int) -> None: ...

else:

    @intrinsic
    def add_scaled(_typing: Any, table: Any, place: Any, rows: Any, row: Any, factor: Any) -> Any:
        """Add factor × rows[row] to the 16 entries from `place` on, which counts through the flat table."""
        vector = ir.VectorType(ir.IntType(32), LANES)

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            target = vector_at(context, builder, table, arguments[0], arguments[1], vector)
            first = context.make_array(rows)(context, builder, arguments[2]).data
            source = builder.gep(builder.bitcast(first, vector.as_pointer()), [arguments[3]])
            change = builder.mul(builder.load(source, align=4), in_all_lanes(builder, arguments[4], vector))
            builder.store(builder.add(builder.load(target, align=4), change), target, align=4)
            return context.get_dummy_value()

        return types.void(table, types.int64, rows, types.int64, types.int64), emit
