"""Machine operations that Python has no operator for, as portable LLVM instructions."""

from typing import TYPE_CHECKING, Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic
from numpy.typing import NDArray

from colorlab.solver.compiled.jit import inlined

if TYPE_CHECKING:

    def lowest_bit(word: np.uint64) -> int: ...
    def count_bits(word: np.uint64) -> int: ...
    def high_product(left: np.uint64, right: np.uint64) -> int: ...
    def add_to_block(row: NDArray[np.int16], block: int, word: np.uint64, change: int) -> np.uint64: ...
    def prefetch(array: NDArray[Any], index: int) -> None: ...

else:

    @intrinsic
    def lowest_bit(_typing: Any, word: Any) -> Any:
        """The position of the lowest set bit."""

        def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            return builder.cttz(arguments[0], ir.IntType(1)(0))

        return types.int64(types.uint64), emit

    @intrinsic
    def count_bits(_typing: Any, word: Any) -> Any:
        def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            return builder.ctpop(arguments[0])

        return types.int64(types.uint64), emit

    @intrinsic
    def high_product(_typing: Any, left: Any, right: Any) -> Any:
        """The upper 64 bits of the 128-bit product."""

        def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            wide = ir.IntType(128)
            product = builder.mul(*(builder.zext(argument, wide) for argument in arguments))
            return builder.trunc(builder.lshr(product, wide(64)), ir.IntType(64))

        return types.int64(types.uint64, types.uint64), emit

    @intrinsic
    def add_to_block(_typing: Any, row: Any, block: Any, word: Any, change: Any) -> Any:
        """Add `change`, 1 or −1, to row[64·block + i] for each bit i of `word`, all 64 at once.

        Returns a word with a bit for each of the 64 entries that is not zero afterwards.
        """
        counts, flags = ir.VectorType(ir.IntType(16), 64), ir.VectorType(ir.IntType(1), 64)

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            data = context.make_array(row)(context, builder, arguments[0]).data
            address = builder.gep(builder.bitcast(data, counts.as_pointer()), [arguments[1]])
            ones = builder.zext(builder.bitcast(arguments[2], flags), counts)
            before = builder.load(address, align=2)
            is_increase = builder.icmp_signed(">", arguments[3], ir.IntType(64)(0))
            after = builder.select(is_increase, builder.add(before, ones), builder.sub(before, ones))
            builder.store(after, address, align=2)
            return builder.bitcast(builder.icmp_signed("!=", after, counts(None)), ir.IntType(64))

        return types.uint64(row, types.int64, types.uint64, types.int64), emit

    @intrinsic
    def prefetch(_typing: Any, array: Any, index: Any) -> Any:
        """Start loading array[index] into the cache, without waiting for it."""

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            data = context.make_array(array)(context, builder, arguments[0]).data
            address = builder.bitcast(builder.gep(data, [arguments[1]]), ir.IntType(8).as_pointer())
            option = ir.IntType(32)
            signature = ir.FunctionType(ir.VoidType(), [address.type, option, option, option])
            function = builder.module.declare_intrinsic("llvm.prefetch", fnty=signature)
            builder.call(function, [address, option(0), option(3), option(1)])  # Read, keep, data.
            return context.get_dummy_value()

        return types.void(array, types.int64), emit


@inlined
def bit_at(position: int) -> np.uint64:
    """The word with only bit `position` mod 64 set."""
    return np.uint64(1) << np.uint64(position & 63)


@inlined
def nth_set_bit(word: np.uint64, rank: int) -> int:
    """The position of the set bit that has `rank` set bits below it."""
    while rank >= 4:
        for _ in range(4):
            word &= word - np.uint64(1)
        rank -= 4
    for cleared in range(3):
        word &= word - np.uint64(cleared < rank)
    return lowest_bit(word)
