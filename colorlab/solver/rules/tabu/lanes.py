"""Judging 32 of a vertex's moves at once, as portable LLVM vector instructions.

A move to a color is open if the color's ban has run out by `now`, or if fewer than `few` neighbors have the
color. The largest number that the table's type holds is a ban for good, which nothing opens.
"""

from typing import TYPE_CHECKING, Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from colorlab.solver.compiled.state import Table
from colorlab.solver.compiled.vectors import in_all_lanes, vector_at

LANES = 32

if TYPE_CHECKING:

    def fewest_open(counts: Table, bans: Table, place: int, now: int, few: int) -> int: ...
    def open_with(counts: Table, bans: Table, place: int, now: int, few: int, count: int) -> np.uint64: ...

else:

    def _open_counts(context: Any, builder: Any, table: Any, arguments: Any) -> tuple[Any, Any]:
        """The counts from flat position `place` on, with the largest number for each closed move."""
        vector = ir.VectorType(ir.IntType(table.dtype.bitwidth), LANES)

        def load(array: Any) -> Any:
            return builder.load(vector_at(context, builder, table, array, arguments[2], vector), align=2)

        def spread(number: Any) -> Any:
            return in_all_lanes(builder, number, vector)

        counts, bans, largest = load(arguments[0]), load(arguments[1]), vector([table.dtype.maxval] * LANES)
        aspires = builder.and_(
            builder.icmp_signed("<", counts, spread(arguments[4])), builder.icmp_signed("!=", bans, largest)
        )
        is_open = builder.or_(builder.icmp_signed("<=", bans, spread(arguments[3])), aspires)
        return builder.select(is_open, counts, largest), spread

    @intrinsic
    def fewest_open(_typing: Any, counts: Any, bans: Any, place: Any, now: Any, few: Any) -> Any:
        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            values, _ = _open_counts(context, builder, counts, arguments)
            name = f"llvm.vector.reduce.smin.v{LANES}i{counts.dtype.bitwidth}"
            signature = ir.FunctionType(values.type.element, [values.type])
            least = builder.call(cgutils.get_or_insert_function(builder.module, signature, name), [values])
            return builder.sext(least, ir.IntType(64))

        return types.int64(counts, bans, *[types.int64] * 3), emit

    @intrinsic
    def open_with(_typing: Any, counts: Any, bans: Any, place: Any, now: Any, few: Any, count: Any) -> Any:
        """A bit for each open move to a color that just `count` neighbors have."""

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            values, spread = _open_counts(context, builder, counts, arguments)
            flags = builder.icmp_signed("==", values, spread(arguments[5]))
            return builder.zext(builder.bitcast(flags, ir.IntType(LANES)), ir.IntType(64))

        return types.uint64(counts, bans, *[types.int64] * 4), emit
