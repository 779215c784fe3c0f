"""One operation on 16 numbers at once, as portable LLVM vector instructions."""

from typing import TYPE_CHECKING, Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from colorlab.graphs.graph import Ints

LANES = 16

if TYPE_CHECKING:

    def add_scaled(table: Ints, place: int, rows: Ints, row: int, factor: int) -> None: ...

else:

    @intrinsic
    def add_scaled(_typing: Any, table: Any, place: Any, rows: Any, row: Any, factor: Any) -> Any:
        """Add factor × rows[row] to the 16 entries from `place` on, which counts through the flat table."""
        number = ir.IntType(32)
        vector = ir.VectorType(number, LANES)

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            entries = context.make_array(table)(context, builder, arguments[0]).data
            target = builder.bitcast(builder.gep(entries, [arguments[1]]), vector.as_pointer())
            first = context.make_array(rows)(context, builder, arguments[2]).data
            source = builder.gep(builder.bitcast(first, vector.as_pointer()), [arguments[3]])
            one = builder.insert_element(vector(None), builder.trunc(arguments[4], number), number(0))
            change = builder.mul(
                builder.load(source, align=4), builder.shuffle_vector(one, one, vector(None))
            )
            builder.store(builder.add(builder.load(target, align=4), change), target, align=4)
            return context.get_dummy_value()

        return types.void(table, types.int64, rows, types.int64, types.int64), emit
