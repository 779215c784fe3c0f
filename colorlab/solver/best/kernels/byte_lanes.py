"""Operations on 64 bytes at once, as portable LLVM vector instructions. Places count through a flat table."""

from typing import TYPE_CHECKING, Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic
from numpy.typing import NDArray

from colorlab.solver.compiled.vectors import in_all_lanes, vector_at

Bytes = NDArray[np.uint8]

if TYPE_CHECKING:

    def transfer(table: Bytes, source: int, target: int, word: np.uint64) -> None: ...
    def within(table: Bytes, place: int, own: Bytes, first: int, slack: Bytes, start: int) -> np.uint64: ...
    def least(table: Bytes, n_blocks: int) -> int: ...
    def equal_to(table: Bytes, place: int, value: int) -> np.uint64: ...

else:
    _BYTE, _WORD = ir.IntType(8), ir.IntType(64)
    _BYTES, _FLAGS = ir.VectorType(_BYTE, 64), ir.VectorType(ir.IntType(1), 64)

    def _address(context: Any, builder: Any, kind: Any, array: Any, place: Any) -> Any:
        return vector_at(context, builder, kind, array, place, _BYTES)

    @intrinsic
    def transfer(_typing: Any, table: Any, source: Any, target: Any, word: Any) -> Any:
        """For each bit i of `word`, take 1 from table[source + i] and add it to table[target + i]."""

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            minus_ones = builder.sext(builder.bitcast(arguments[3], _FLAGS), _BYTES)
            for place, apply in ((arguments[1], builder.add), (arguments[2], builder.sub)):
                address = _address(context, builder, table, arguments[0], place)
                builder.store(apply(builder.load(address, align=1), minus_ones), address, align=1)
            return context.get_dummy_value()

        return types.void(table, types.int64, types.int64, types.uint64), emit

    @intrinsic
    def within(_typing: Any, table: Any, place: Any, own: Any, first: Any, slack: Any, start: Any) -> Any:
        """A word with bit i set if table[place + i] ≤ own[first + i] + slack[start + i]."""

        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            there, here, extra = (
                builder.load(_address(context, builder, signature.args[i], *arguments[i : i + 2]), align=1)
                for i in (0, 2, 4)
            )
            return builder.bitcast(builder.icmp_unsigned("<=", there, builder.add(here, extra)), _WORD)

        return types.uint64(table, types.int64, own, types.int64, slack, types.int64), emit

    @intrinsic
    def least(_typing: Any, table: Any, n_blocks: Any) -> Any:
        """The smallest of the table's first 64·n_blocks entries."""

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            lows = cgutils.alloca_once_value(builder, _BYTES([255] * 64))
            with cgutils.for_range(builder, arguments[1]) as loop:
                address = _address(context, builder, table, arguments[0], builder.mul(loop.index, _WORD(64)))
                old, new = builder.load(lows), builder.load(address, align=1)
                builder.store(builder.select(builder.icmp_unsigned("<", new, old), new, old), lows)
            reduce = cgutils.get_or_insert_function(
                builder.module, ir.FunctionType(_BYTE, [_BYTES]), "llvm.vector.reduce.umin.v64i8"
            )
            return builder.zext(builder.call(reduce, [builder.load(lows)]), _WORD)

        return types.int64(table, types.int64), emit

    @intrinsic
    def equal_to(_typing: Any, table: Any, place: Any, value: Any) -> Any:
        """A word with bit i set if table[place + i] is `value`."""

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            values = in_all_lanes(builder, arguments[2], _BYTES)
            entries = builder.load(_address(context, builder, table, *arguments[:2]), align=1)
            return builder.bitcast(builder.icmp_unsigned("==", entries, values), _WORD)

        return types.uint64(table, types.int64, types.int64), emit
